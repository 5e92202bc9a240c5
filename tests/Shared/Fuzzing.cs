namespace Kanwu.Testing;

/// <summary>Seeded damage for the fuzz tests of text parsers.</summary>
internal static class Fuzzing
{
    /// <summary>The usual number of rounds, times the environment variable KANWU_FUZZ.</summary>
    public static int Rounds(int usual) =>
        usual
        * (int.TryParse(Environment.GetEnvironmentVariable("KANWU_FUZZ"), out var times) && times > 0 ? times : 1);

    /// <summary>The text after up to three cuts, repeats or insertions of one of the pieces.</summary>
    public static string Damage(string text, IReadOnlyList<string> pieces, Random random)
    {
        for (var edits = random.Next(4); edits > 0; edits--)
        {
            var start = random.Next(text.Length + 1);
            var length = random.Next(Math.Min(20, text.Length - start) + 1);
            text = random.Next(3) switch
            {
                0 => text.Remove(start, length),
                1 => text.Insert(start, text.Substring(start, length)),
                _ => text.Insert(start, pieces[random.Next(pieces.Count)]),
            };
        }

        return text;
    }
}
