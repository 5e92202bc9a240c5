using System.Buffers;
using Kanwu.Checking;
using Kanwu.Documents.Prose;

namespace Kanwu.Reports;

/// <summary>A finding as a teacher talks of it: the characters that change, in their word and their sentence.</summary>
internal sealed class Mistake
{
    private const int LongestWord = 4;

    /// <summary>The characters of a sentence that are kept on each side.</summary>
    private const int Reach = 24;

    private static readonly SearchValues<char> Breaks = SearchValues.Create("。！？!?；\n\r\t");

    public Mistake(Essay essay, int index, CheckingModel model)
    {
        Essay = essay;
        Finding = essay.Findings[index];
        var (wrong, right) = (Finding.Original, Finding.Suggestions[0].Text);
        var (head, tail) =
            wrong.Length == right.Length && wrong != right && !wrong.Any(char.IsSurrogate)
                ? Unchanged(wrong, right)
                : (0, 0);
        (Wrong, Right) = (wrong[head..^tail], right[head..^tail]);
        Before = Corrected(SentenceStart(), Finding.Offset, index - Reach, index) + wrong[..head];
        After = wrong[^tail..] + Corrected(Finding.End, SentenceEnd(), index + 1, index + 1 + Reach);
        var (left, rest) =
            wrong.Length > 1 || Finding.Kind is FindingKind.Particle or FindingKind.Pronoun
                ? (head, tail)
                : WordAround(model);
        (WordBefore, WordAfter) = (Before[^left..], After[..rest]);
    }

    public Essay Essay { get; }

    public Finding Finding { get; }

    public string Wrong { get; }

    public string Right { get; }

    /// <summary>The sentence up to the mistake, with its other mistakes corrected.</summary>
    public string Before { get; }

    /// <summary>The rest of the sentence, likewise.</summary>
    public string After { get; }

    /// <summary>The part of the mistake's word that comes before it.</summary>
    public string WordBefore { get; }

    public string WordAfter { get; }

    public string WrongWord => WordBefore + Wrong + WordAfter;

    public string RightWord => WordBefore + Right + WordAfter;

    public double Confidence => Finding.Suggestions[0].Confidence;

    /// <summary>Whether the two would show a pupil the same words.</summary>
    public bool SharesSentenceWith(Mistake other) =>
        Before + Right + After == other.Before + other.Right + other.After
        || (
            ReferenceEquals(Essay, other.Essay)
            && SentenceStart() < other.SentenceEnd()
            && other.SentenceStart() < SentenceEnd()
        );

    private static (int Head, int Tail) Unchanged(string wrong, string right) =>
        (
            wrong.AsSpan().CommonPrefixLength(right),
            Enumerable.Range(1, wrong.Length).TakeWhile(i => wrong[^i] == right[^i]).Count()
        );

    private int SentenceStart()
    {
        var from = Math.Max(0, Finding.Offset - Reach);
        var window = Essay.Text.AsSpan(from..Finding.Offset);
        var cut =
            window.LastIndexOfAny(Breaks) is >= 0 and var stop ? stop
            : from == 0 ? -1
            : window.IndexOfAny(Han.Commas);
        return Finding.Offset - window[(cut + 1)..].TrimStart().TrimStart("」』”’）").Length;
    }

    private int SentenceEnd()
    {
        var window = Essay.Text.AsSpan(Finding.End, Math.Min(Reach, Essay.Text.Length - Finding.End));
        var (stop, comma) = (window.IndexOfAny(Breaks), window.LastIndexOfAny(Han.Commas));
        var length =
            stop >= 0 ? stop + 1
            : comma >= 0 ? comma
            : window.Length;
        return Finding.End + window[..length].TrimEnd().Length;
    }

    private string Corrected(int start, int end, int firstFinding, int endFinding) =>
        Corrections.Apply(
            Essay.Text[start..end],
            Essay
                .Findings.Take(Math.Max(0, firstFinding)..endFinding)
                .Where(other => other.Offset >= start && other.End <= end)
                .Select(other => other with { Offset = other.Offset - start })
        );

    /// <summary>
    /// How far the longest dictionary word that holds the correction reaches on each side. Of equals, the commoner
    /// wins.
    /// </summary>
    private (int Left, int Right) WordAround(CheckingModel model)
    {
        var words =
            from left in Enumerable.Range(0, Math.Min(LongestWord, Before.Length + 1))
            from right in Enumerable.Range(0, Math.Min(LongestWord - left, After.Length + 1))
            let word = Before[^left..] + Right + After[..right]
            where word.Length > 1 && word.All(Han.Is)
            let entry = model.Lexicon[model.Lexicon.Find(model.Alphabet.Fold(word))]
            where entry.InDictionary
            orderby word.Length descending, entry.Cost
            select (left, right);
        return words.FirstOrDefault();
    }
}
