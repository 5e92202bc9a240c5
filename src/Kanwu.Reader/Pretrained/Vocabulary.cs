namespace Kanwu.Reader.Pretrained;

/// <summary>The pretrained model's entries, numbered by their lines.</summary>
internal sealed class Vocabulary
{
    private readonly Dictionary<string, int>.AlternateLookup<ReadOnlySpan<char>> numbers;

    public Vocabulary(ReadOnlySpan<char> lines)
    {
        var entries = new Dictionary<string, int>(lines.Count('\n') + 1, StringComparer.Ordinal);
        var number = 0;
        foreach (var line in lines.Split('\n'))
            entries[lines[line].ToString()] = number++;
        numbers = entries.GetAlternateLookup<ReadOnlySpan<char>>();
        int[] specials = [.. Specials.Select(special => entries.GetValueOrDefault(special))];
        (Unknown, Start, End, Mask) = (specials[0], specials[1], specials[2], specials[3]);
    }

    public static string[] Specials => ["[UNK]", "[CLS]", "[SEP]", "[MASK]"];

    public int Unknown { get; }

    public int Start { get; }

    public int End { get; }

    public int Mask { get; }

    public int this[char character] => numbers.TryGetValue([character], out var number) ? number : Unknown;

    /// <summary>The longest entry that a word starts with, or <see cref="Unknown"/>.</summary>
    public int LongestStart(ReadOnlySpan<char> word)
    {
        for (; !word.IsEmpty; word = word[..^1])
        {
            if (numbers.TryGetValue(word, out var number))
                return number;
        }

        return Unknown;
    }
}
