using System.Buffers;

namespace Kanwu.Personal;

/// <summary>Reads the lines of one word list, in Kanwu's own form and in those of other tools.</summary>
internal sealed class WordListReader(WordTable table)
{
    private const char AcceptOnly = '=';

    private static readonly string[] Arrows = ["→", "->", "=>", "\t"];
    private static readonly SearchValues<char> Dividers = SearchValues.Create(" \u3000,，、;；");

    private int number;

    /// <summary>The lines that could mean two things, each with its number and how to make it plain.</summary>
    public List<string> Doubts { get; } = [];

    /// <exception cref="KanwuException">A correction lacks a side. The message starts with its line.</exception>
    public void ReadLine(ReadOnlySpan<char> untrimmed)
    {
        number++;
        var line = untrimmed.Trim();
        if (line.IsEmpty || line[0] == '#')
            return;
        if (!line.ContainsAny('→', '>', '\t') || !TrySplit(line, out var wrong, out var right))
            AddWords(line);
        else if (wrong.IsEmpty || right.IsEmpty)
            throw new KanwuException($"line {number}: a correction needs both sides, as in \"帳戶 → 賬戶\".");
        else if (IsCounted(line, wrong, right))
            AddWords(wrong);
        else
            table.AddCorrection(wrong.ToString(), right.ToString());
    }

    /// <summary>Frequency lists and class rosters put a number in the second column.</summary>
    private static bool IsCounted(ReadOnlySpan<char> line, ReadOnlySpan<char> word, ReadOnlySpan<char> second) =>
        !line.ContainsAny('→', '>') && !second.ContainsAnyExceptInRange('0', '9') && !word.ContainsAnyInRange('0', '9');

    private static bool TrySplit(ReadOnlySpan<char> line, out ReadOnlySpan<char> wrong, out ReadOnlySpan<char> right)
    {
        foreach (var arrow in Arrows)
        {
            var at = line.IndexOf(arrow, StringComparison.Ordinal);
            if (at < 0 || line[..at].TrimEnd().Contains('\t'))
                continue;
            wrong = line[..at].TrimEnd();
            right = line[(at + arrow.Length)..].TrimStart();
            if (right.IndexOf('\t') is >= 0 and var note)
                right = right[..note].TrimEnd();
            return true;
        }

        wrong = right = default;
        return false;
    }

    private void AddWords(ReadOnlySpan<char> line)
    {
        var acceptsOnly = line is [AcceptOnly, _, ..];
        var phrase = (acceptsOnly ? line[1..].TrimStart() : line).ToString();
        var divided = phrase.AsSpan().ContainsAny(Dividers) ? DividedLine.Read(phrase, mayCorrect: !acceptsOnly) : null;
        if (divided?.Correction is var (wrong, right))
        {
            table.AddCorrection(wrong, right);
            return;
        }

        // Whatever its parts are, the whole line may be a quotation or a title.
        table.AddWord(phrase, acceptsOnly);
        foreach (var word in divided?.Words ?? [])
            table.AddWord(word, acceptsOnly);
        if (divided?.Doubtful is var (first, second))
        {
            Doubts.Add(
                $"line {number}: \"{phrase}\" could be a correction or two words, and was taken as one phrase: "
                    + $"write \"{first} → {second}\", or a word a line, or \"={phrase}\""
            );
        }
    }
}
