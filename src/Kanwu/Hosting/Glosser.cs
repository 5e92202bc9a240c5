using Kanwu.Characters;
using Kanwu.Checking;
using Kanwu.Text;
using Kanwu.Words;

namespace Kanwu.Hosting;

/// <summary>One character of a word, with its reading in that word. The reading is empty if there is none.</summary>
internal sealed record Square(string Character, string Reading, bool Changed);

/// <summary>A correction as a learner needs it: the whole word as written and as meant, and what it means.</summary>
internal sealed record Gloss(
    IReadOnlyList<Square> Written,
    IReadOnlyList<Square> Meant,
    string Meaning,
    string WordToKeep
);

/// <summary>Finds the word around a correction, and reads it out.</summary>
internal sealed class Glosser(Checker checker)
{
    /// <summary>How much text on each side of a correction can bear on its word.</summary>
    public const int Reach = Glossary.MaxWordLength;

    private const int NeutralTone = 5;

    private readonly CheckingModel model = checker.Model;
    private readonly Lazy<Glossary> glossary = new(() => new Glossary(checker.Model.Folder.Open(Glossary.Part)));

    /// <param name="excerpt">The text as written.</param>
    /// <param name="suggestion">What replaces its middle.</param>
    /// <param name="zhuyin">True for Taiwan's readings in Zhuyin, false for the mainland's in pinyin.</param>
    public Gloss Gloss(Excerpt excerpt, string suggestion, bool zhuyin)
    {
        var corrected = excerpt.Before + suggestion + excerpt.After;
        var words = WordsMeant(excerpt, suggestion);
        var around = Within(words, excerpt, suggestion);
        var first = excerpt.Before.Length - around.Before.Length;
        var (written, meant) = (around.Text, around.Before + suggestion + around.After);

        var entries = words.ConvertAll(word =>
            Choose(word, meant.Length == written.Length ? written[word.Start - first] : null)
        );
        Reading?[] readings =
        [
            .. words
                .Zip(entries)
                .SelectMany(pair => ReadingsOf(corrected[pair.First.Start..pair.First.End], pair.Second, zhuyin)),
        ];
        var meaning = entries is [{ } only] ? only.Meaning : "";
        return new Gloss(
            Squares(written, meant, i => ReadingAsWritten(written, i, meant, readings), zhuyin),
            Squares(meant, written, i => readings[i], zhuyin),
            meaning,
            AtLeastTwoCharacters(around, excerpt).Text
        );
    }

    /// <summary>A mistake within its word as written: what to put in a word list so that it is left alone.</summary>
    public Excerpt WordAround(Excerpt excerpt, string suggestion) =>
        AtLeastTwoCharacters(Within(WordsMeant(excerpt, suggestion), excerpt, suggestion), excerpt);

    /// <summary>An excerpt cut down to some words of its corrected text.</summary>
    private static Excerpt Within(List<Word> words, Excerpt excerpt, string suggestion)
    {
        if (words.Count == 0)
            return excerpt with { Before = "", After = "" };
        var beyond = Math.Max(0, words[^1].End - excerpt.Before.Length - suggestion.Length);
        return excerpt with { Before = excerpt.Before[words[0].Start..], After = excerpt.After[..beyond] };
    }

    /// <summary>Listing one character would hide every mistake in it, everywhere.</summary>
    private Excerpt AtLeastTwoCharacters(Excerpt word, Excerpt excerpt)
    {
        if (word.Text.Length > 1)
            return word;
        return word with
        {
            Before = string.Concat(excerpt.Before.TakeLast(1).Where(IsHan)),
            After = string.Concat(excerpt.After.Take(1).Where(IsHan)),
        };
    }

    private bool IsHan(char character) =>
        model.Alphabet.Fold(character) is Alphabet.Unknown or >= Alphabet.FirstHan && !char.IsSurrogate(character);

    private static List<Square> Squares(string word, string other, Func<int, Reading?> readingAt, bool zhuyin)
    {
        var change = Change.Between(other, word);
        var squares = new List<Square>();
        for (var i = 0; i < word.Length; i += squares[^1].Character.Length)
        {
            var changed = word.Length == other.Length ? word[i] != other[i] : i >= change.Start && i < change.NewEnd;
            var reading = zhuyin ? readingAt(i)?.Zhuyin : readingAt(i)?.Pinyin;
            squares.Add(new Square(word.Substring(i, char.IsSurrogatePair(word, i) ? 2 : 1), reading ?? "", changed));
        }

        return squares;
    }

    /// <summary>
    /// The words of the corrected text that hold the correction. A deletion goes with the word before.
    /// </summary>
    private List<Word> WordsMeant(Excerpt excerpt, string suggestion)
    {
        var followsHan = excerpt.Before is [.., var last] && IsHan(last);
        var start = excerpt.Before.Length - (suggestion.Length == 0 && followsHan ? 1 : 0);
        var end = excerpt.Before.Length + suggestion.Length;
        return Segment(excerpt.Before + suggestion + excerpt.After)
            .FindAll(word => word.Start < end && word.End > start);
    }

    /// <summary>
    /// The glossary's words, and single characters between them, that cover a text at the least cost.
    /// </summary>
    private List<Word> Segment(string text)
    {
        var best = new (int Cost, Word First)[text.Length + 1];
        for (var start = text.Length - 1; start >= 0; start--)
        {
            var entries = glossary.Value.StartingText(text[start..]).ToLookup(entry => entry.Traditional.Length);
            best[start] = entries
                .Select(group => group.Key)
                .Append(1)
                .Select(length =>
                    (
                        Cost: CostOf(text.AsSpan(start, length)) + best[start + length].Cost,
                        new Word(start, start + length, [.. entries[length]])
                    )
                )
                .MinBy(choice => choice.Cost);
        }

        var words = new List<Word>();
        for (var start = 0; start < text.Length; start = words[^1].End)
            words.Add(best[start].First);
        return words;
    }

    private int CostOf(ReadOnlySpan<char> word) =>
        model.Lexicon[model.Lexicon.Find(model.Alphabet.Fold(word))] is { IsWord: true } entry
            ? entry.Cost
            : byte.MaxValue;

    /// <summary>
    /// A lone character has several entries. The writer meant the one that sounds most like what they wrote.
    /// </summary>
    private GlossaryEntry? Choose(Word word, char? written)
    {
        if (word.End - word.Start > 1 || written is null)
            return word.Entries.FirstOrDefault();
        var heard = model.Characters.CommonReadings(written.Value).ToArray();
        return word.Entries.MinBy(entry =>
        {
            var reading = Reading.Parse(entry.Readings[0]) ?? default;
            var commonness = (uint)model.Characters.Readings(entry.Traditional[0]).IndexOf(reading);
            return (
                heard.Select(other => Sounds.Relate(other, reading)).DefaultIfEmpty(SoundRelation.None).Min(),
                reading.Tone != NeutralTone,
                commonness
            );
        });
    }

    private IEnumerable<Reading?> ReadingsOf(string word, GlossaryEntry? entry, bool zhuyin) =>
        word.Select(
            (character, i) =>
                Reading.Parse((zhuyin ? entry?.TaiwanReadings : entry?.Readings)?.ElementAtOrDefault(i) ?? "")
                ?? ClosestReading(character, null)
        );

    private Reading? ReadingAsWritten(string written, int index, string meant, Reading?[] readings)
    {
        var counterpart =
            written.Length == meant.Length && written[index] == meant[index]
                ? index
                : meant.IndexOf(written[index], StringComparison.Ordinal);
        return counterpart >= 0
            ? readings[counterpart]
            : ClosestReading(written[index], readings.ElementAtOrDefault(index));
    }

    private Reading? ClosestReading(char character, Reading? to) =>
        model
            .Characters.CommonReadings(character)
            .ToArray()
            .Cast<Reading?>()
            .MinBy(reading => to is null ? 0 : Sounds.Relate(reading!.Value, to.Value));

    private sealed record Word(int Start, int End, GlossaryEntry[] Entries);
}
