using Kanwu.Text;

namespace Kanwu.Guards;

/// <summary>The text around a stretch, folded to Simplified, so that one list of cues serves both scripts.</summary>
/// <param name="Before">Up to the stretch.</param>
/// <param name="Own">The stretch.</param>
/// <param name="After">From its end.</param>
internal sealed record Surroundings(string Before, string Own, string After)
{
    public const string Quotes = Openers + Closers;

    private const string Openers = "「『“‘《〈【\"'`";
    private const string Closers = "」』”’》〉】\"'`";
    private const string Breaks = "，。！？；：,!?;\n";
    private const int Reach = 100;

    public static Surroundings Of(Suspect suspect, Alphabet alphabet)
    {
        var (text, start, end) = (suspect.Sentence.Text, suspect.Finding.Offset, suspect.Finding.End);
        return new Surroundings(
            Fold(text.AsSpan(Math.Max(0, start - Reach)..start), alphabet),
            Fold(text.AsSpan(start..end), alphabet),
            Fold(text.AsSpan(end..Math.Min(text.Length, end + Reach)), alphabet)
        );
    }

    public static string Fold(ReadOnlySpan<char> text, Alphabet alphabet)
    {
        var folded = text.ToArray();
        for (var i = 0; i < folded.Length; i++)
        {
            if (alphabet.Fold(folded[i]) is var id && Alphabet.IsHan(id))
                folded[i] = alphabet.Character(id);
        }

        return new string(folded);
    }

    /// <summary>The same without other lines.</summary>
    public Surroundings InLine() => new(Before[(Before.LastIndexOf('\n') + 1)..], Own, After.Split('\n')[0]);

    /// <summary>The same without other sentences.</summary>
    public Surroundings InSentence()
    {
        const string Ends = "。！？\n";
        var end = After.AsSpan().IndexOfAny(Ends);
        return new(Before[(Before.AsSpan().LastIndexOfAny(Ends) + 1)..], Own, end < 0 ? After : After[..end]);
    }

    /// <summary>The stretch with more characters on each side, or null if there are not so many.</summary>
    public Surroundings? Widened(int left, int right) =>
        left > Before.Length || right > After.Length
            ? null
            : new(Before[..^left], Before[^left..] + Own + After[..right], After[right..]);

    /// <summary>
    /// The quoted phrase that holds the stretch, with its marks, if it is this short and all one clause.
    /// </summary>
    public Surroundings? Quoted(int longest)
    {
        var open = Before.AsSpan().LastIndexOfAny(Quotes + Breaks);
        var close = After.AsSpan().IndexOfAny(Quotes + Breaks);
        if (open < 0 || close < 0 || Openers.IndexOf(Before[open]) is not (>= 0 and var kind))
            return null;

        // A straight mark opens a phrase only if an even number of them precede it in the line.
        var isStraight = Openers[kind] == Closers[kind];
        if (After[close] != Closers[kind] || (isStraight && InLine().Before.Count(Openers[kind]) % 2 == 0))
            return null;
        return Widened(Before.Length - open, close + 1) is { } quoted && quoted.Own.Length <= longest + 2
            ? quoted
            : null;
    }
}
