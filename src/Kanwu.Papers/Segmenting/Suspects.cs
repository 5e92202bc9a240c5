using Kanwu.Words;

namespace Kanwu.Papers.Segmenting;

/// <summary>Where to look for mistakes: a wrong character breaks its word, and is left as a word by itself.</summary>
internal static class Suspects
{
    /// <summary>The longest block that the corpus tables count.</summary>
    public const int LongestBlock = 4;

    /// <summary>Each longest run of single-character words, as indexes into <paramref name="words"/>.</summary>
    public static IEnumerable<(int First, int End)> Runs(Word[] words)
    {
        for (var first = 0; first < words.Length; first++)
        {
            var end = first;
            while (end < words.Length && words[end].IsSingle)
                end++;
            if (end > first)
                yield return (first, end);
            first = end;
        }
    }

    /// <summary>
    /// Each stretch of two or more whole words, one at least a single character, up to <see cref="LongestBlock"/> long.
    /// </summary>
    public static IEnumerable<(int Start, int End, bool AllSingle)> Blocks(Word[] words)
    {
        for (var first = 0; first < words.Length; first++)
        {
            for (
                int last = first, singles = 0;
                last < words.Length && words[last].IsHan && words[last].End - words[first].Start <= LongestBlock;
                last++
            )
            {
                singles += words[last].IsSingle ? 1 : 0;
                if (last > first && singles > 0)
                    yield return (words[first].Start, words[last].End, singles == last - first + 1);
            }
        }
    }

    /// <summary>Every way of making a dictionary word of whole words by replacing a single-character one.</summary>
    /// <param name="ids">The sentence.</param>
    /// <param name="words">Its segmentation.</param>
    /// <param name="dictionary">The words that may result.</param>
    /// <param name="candidates">What may replace a character.</param>
    /// <param name="withinRuns">Whether all the words joined must be single characters.</param>
    public static List<Hypothesis> Hypotheses(
        ushort[] ids,
        Word[] words,
        Vocabulary dictionary,
        Candidates candidates,
        bool withinRuns
    )
    {
        var found = new List<Hypothesis>();
        for (var suspect = 0; suspect < words.Length; suspect++)
        {
            var position = words[suspect].Start;
            for (
                var first = suspect;
                words[suspect].IsSingle && Joins(first) && position - words[first].Start < Lexicon.MaxWordLength;
                first--
            )
            {
                var start = words[first].Start;
                var prefix = first == suspect ? 0 : dictionary.Lexicon.Find(ids.AsSpan(start..position));
                if (prefix == Lexicon.Absent)
                    continue;
                foreach (var intended in candidates.For(ids[position]))
                {
                    var node = first == suspect ? intended : dictionary.Lexicon.Child(prefix, intended);
                    Complete(new Hypothesis(start, position + 1, position, intended, node), suspect);
                }
            }
        }

        return found;

        bool Joins(int index) =>
            (uint)index < words.Length && (withinRuns ? words[index].IsSingle : words[index].IsHan);

        Hypothesis Extended(Hypothesis partial) =>
            partial with
            {
                Node = dictionary.Extend(partial.Node, ids, partial.End),
                End = partial.End + 1,
            };

        void Complete(Hypothesis partial, int last)
        {
            for (; partial.Node != Lexicon.Absent; partial = Extended(partial))
            {
                if (partial.End < words[last].End)
                    continue;
                if (partial.End - partial.Start > 1 && dictionary.Has(partial.Node, partial.End - partial.Start))
                    found.Add(partial);
                if (!Joins(++last))
                    return;
            }
        }
    }
}
