namespace Kanwu.Characters;

/// <summary>Compares readings.</summary>
internal static class Sounds
{
    private const string MergedInitials = "ㄓㄗㄔㄘㄕㄙㄋㄌㄖㄌㄈㄏ";
    private const string LearnersInitials =
        "ㄅㄆㄉㄊㄍㄎㄐㄑㄓㄔㄗㄘㄐㄓㄑㄔㄒㄕㄐㄗㄑㄘㄒㄙㄑㄒㄔㄕㄘㄙㄓㄘㄗㄔㄐㄒㄓㄕㄗㄙㄎㄏㄖ ";
    private const string MergedFinals = "ㄣㄥㄢㄤ";
    private const string LearnersFinals = "ㄛㄜㄛㄡㄠㄡㄢㄣㄤㄥㄞㄟㄚㄢㄚㄞㄚㄜㄜㄣㄜ ㄝ ㄝㄢㄝㄟ";

    private static readonly string[] PinyinKeys = ["qwertyuiop", "asdfghjkl", "zxcüvbnm"];
    private static readonly string[] ZhuyinKeys =
    [
        "ㄅㄉ  ㄓ  ㄚㄞㄢㄦ",
        "ㄆㄊㄍㄐㄔㄗㄧㄛㄟㄣ",
        "ㄇㄋㄎㄑㄕㄘㄨㄜㄠㄤ",
        "ㄈㄌㄏㄒㄖㄙㄩㄝㄡㄥ",
    ];

    public static SoundRelation Relate(Reading a, Reading b)
    {
        if (a.Syllable == b.Syllable)
            return a.Tone == b.Tone ? SoundRelation.Same : SoundRelation.OtherTone;
        var (initial, otherInitial) = (Reading.InitialSymbols[a.Initial], Reading.InitialSymbols[b.Initial]);
        var (final, otherFinal) = (Reading.FinalSymbols[a.Final], Reading.FinalSymbols[b.Final]);
        var nearInitial = Paired(MergedInitials, initial, otherInitial);
        var nearRhyme = a.Medial == b.Medial && Paired(MergedFinals, final, otherFinal);
        if (nearInitial && nearRhyme)
            return SoundRelation.Near;

        // j, q and x bring a medial with them, so jiao is heard as zhao and qu as chu.
        var medialsMatch =
            a.Medial == b.Medial
            || (Reading.IsPalatal(a.Initial) != Reading.IsPalatal(b.Initial) && a.Medial / 2 == b.Medial / 2);
        if (
            medialsMatch
            && Paired(MergedFinals, final, otherFinal)
            && (nearInitial || Paired(LearnersInitials, initial, otherInitial))
        )
            return SoundRelation.Learner;
        if (
            nearInitial
            && (
                a.Medial == b.Medial
                    ? Paired(LearnersFinals, final, otherFinal)
                    : a.Final == b.Final && a.Medial * b.Medial is 3 or 6
            )
        )
            return SoundRelation.Learner;
        if (
            OneSlipApart(a.Spelling, b.Spelling, PinyinKeys)
            || OneSlipApart((a with { Tone = 1 }).Zhuyin, (b with { Tone = 1 }).Zhuyin, ZhuyinKeys)
        )
            return SoundRelation.Keyboard;
        return a.Initial == b.Initial || a.Rhyme == b.Rhyme ? SoundRelation.Partial : SoundRelation.None;
    }

    /// <summary>
    /// A syllable's number with z and zh, n and l, in and ing merged, as an input method's fuzzy setting has it.
    /// </summary>
    public static int Fuzzy(Reading reading) =>
        (
            reading with
            {
                Initial = reading.Initial switch
                {
                    >= 15 and <= 17 => (byte)(reading.Initial + 4),
                    7 => 8,
                    _ => reading.Initial,
                },
                Final = reading.Final == 12 ? (byte)10 : reading.Final,
            }
        ).Syllable;

    private static bool Paired(string pairs, char a, char b)
    {
        for (var i = 0; i < pairs.Length && a != b; i += 2)
        {
            if ((pairs[i] == a && pairs[i + 1] == b) || (pairs[i] == b && pairs[i + 1] == a))
                return true;
        }

        return a == b;
    }

    /// <summary>One key left out, added, or missed for its neighbour.</summary>
    private static bool OneSlipApart(string a, string b, string[] keys)
    {
        if (a.Length > b.Length)
            (a, b) = (b, a);
        var at = a.AsSpan().CommonPrefixLength(b);
        if (a.Length != b.Length)
            return a.AsSpan(at).SequenceEqual(b.AsSpan(at + 1));
        if (at == a.Length || !a.AsSpan(at + 1).SequenceEqual(b.AsSpan(at + 1)))
            return false;
        var (row, otherRow) = (
            Array.FindIndex(keys, line => line.Contains(a[at])),
            Array.FindIndex(keys, line => line.Contains(b[at]))
        );
        return row >= 0
            && otherRow >= 0
            && Math.Abs(row - otherRow) + Math.Abs(keys[row].IndexOf(a[at]) - keys[otherRow].IndexOf(b[at])) == 1;
    }
}
