using Kanwu.Checking;
using Kanwu.LanguageModels;
using Kanwu.Papers.Chang2015;
using Kanwu.Storage;
using Kanwu.Text;

namespace Kanwu.Train.Papers;

/// <summary>
/// Counts the hidden Markov tagger from treebanks. Each clause counts as a sentence, since the tagger is asked about
/// clauses.
/// </summary>
internal static class TaggerBuilder
{
    private const double Smoothing = 0.2;

    public static PartWriter Build(IEnumerable<List<(string Word, Tag Tag)>> sentences, CheckingModel model)
    {
        var transitions = new int[Tagger.TagCount * Tagger.TagCount];
        var classTags = new int[Tagger.ClassCount * Tagger.TagCount];
        var tags = new int[Tagger.TagCount];
        var counts = new Dictionary<ulong, int>();
        foreach (var sentence in sentences)
        {
            var previous = Tag.Edge;
            foreach (var (text, written) in sentence.Append(("。", Tag.Punct)))
            {
                var word = model.Alphabet.Fold(text);
                word = word.Any(Alphabet.IsHan) ? word : word[..1];
                var tag = Alphabet.EndsClause(word[0]) ? Tag.Edge : written;
                if (tag != Tag.Edge || previous != Tag.Edge)
                    transitions[((int)previous * Tagger.TagCount) + (int)tag]++;
                if (tag != Tag.Edge)
                    Count(word, tag);
                previous = tag;
            }
        }

        var part = new PartWriter()
            .Array<float>(Shares(transitions))
            .Array<float>(Shares(classTags))
            .Array<float>(Shares(tags));
        NgramTable.Write(
            part,
            counts.Count,
            counts.Select(count => (count.Key, (ushort)Math.Min(count.Value, ushort.MaxValue))),
            load: 0.6
        );
        return part;

        void Count(ushort[] word, Tag tag)
        {
            tags[(int)tag]++;
            foreach (var key in new[] { Tagger.Key(word, tag), Tagger.Key(word, Tag.Edge) })
                counts[key] = counts.GetValueOrDefault(key) + 1;

            // By type and not by token, since the class stands in for words that were never seen.
            if (counts[Tagger.Key(word, tag)] == 1)
                classTags[
                    (Tagger.ClassOf(model.Lexicon[model.Lexicon.Find(word)], word.Length) * Tagger.TagCount) + (int)tag
                ]++;
        }
    }

    /// <summary>Each row of counts over the tags, as smoothed probabilities.</summary>
    private static float[] Shares(int[] counts) =>
        [
            .. counts
                .Chunk(Tagger.TagCount)
                .SelectMany(row =>
                    row.Select(count => (float)((count + Smoothing) / (row.Sum() + (Smoothing * row.Length))))
                ),
        ];
}
