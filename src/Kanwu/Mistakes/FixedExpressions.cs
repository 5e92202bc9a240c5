using Kanwu.Deciding;
using Kanwu.Proposing;
using Kanwu.Text;

namespace Kanwu.Mistakes;

/// <summary>
/// Finds the popular misspellings of fixed expressions. The corpus and the dictionaries hold many of them.
/// </summary>
internal sealed class FixedExpressions
{
    /// <summary>High, since a listed spelling is all but never right; a pun in quotation marks has its guard.</summary>
    private const float LogOdds = 3;

    private readonly Dictionary<int, List<Entry>> byWrongPair = [];

    public FixedExpressions(Alphabet alphabet)
    {
        using var list = new StreamReader(
            typeof(FixedExpressions).Assembly.GetManifestResourceStream("fixed-expressions.txt")!
        );
        while (list.ReadLine() is { } line)
        {
            foreach (var written in line.StartsWith('#') ? [] : line.Split(' ', StringSplitOptions.RemoveEmptyEntries))
                Add(written, alphabet);
        }
    }

    /// <summary>The verdict on a misspelt expression that starts at a token.</summary>
    public Verdict? At(Sentence sentence, int at)
    {
        var ids = sentence.Ids;
        if (!byWrongPair.TryGetValue(Key(ids.AsSpan(at)), out var entries))
            return null;
        foreach (var (wrong, position, right) in entries)
        {
            if (!ids.AsSpan(at).StartsWith(wrong) || at + position >= sentence.End)
                continue;
            var edit = new Edit(EditType.Substitute, at + position, 1, right);
            return Verdict.ByRule(sentence, edit, LogOdds, (at, at + wrong.Length)) with { Kind = FindingKind.Idiom };
        }

        return null;
    }

    private static int Key(ReadOnlySpan<ushort> ids) => (ids[0] << 16) | ids[1];

    /// <summary>In 按(部步)就班 the first character in brackets is right, and each other is a mistake for it.</summary>
    private void Add(string written, Alphabet alphabet)
    {
        var parts = written.Split('(', ')');
        var right = alphabet.Fold(parts[1][0]);
        foreach (var mistake in parts[1][1..])
        {
            var wrong = alphabet.Fold($"{parts[0]}{mistake}{parts[2]}");
            if (!Alphabet.IsHan(right) || !Array.TrueForAll(wrong, Alphabet.IsHan) || alphabet.Fold(mistake) == right)
                continue;
            if (!byWrongPair.TryGetValue(Key(wrong), out var entries))
                byWrongPair[Key(wrong)] = entries = [];
            entries.Add(new Entry(wrong, parts[0].Length, right));
        }
    }

    private sealed record Entry(ushort[] Wrong, int Position, ushort Right);
}
