using System.Text;

namespace Kanwu.Characters;

/// <summary>
/// A Mandarin syllable, in the parts that Zhuyin writes. A part is an index into its row of symbols; 0 means absent.
/// </summary>
/// <param name="Initial">ㄅ to ㄙ.</param>
/// <param name="Medial">ㄧ, ㄨ or ㄩ.</param>
/// <param name="Final">ㄚ to ㄦ.</param>
/// <param name="Tone">1 to 4, or 5 for the neutral tone.</param>
internal readonly record struct Reading(byte Initial, byte Medial, byte Final, byte Tone)
{
    public const string InitialSymbols = " ㄅㄆㄇㄈㄉㄊㄋㄌㄍㄎㄏㄐㄑㄒㄓㄔㄕㄖㄗㄘㄙ";
    public const string MedialSymbols = " ㄧㄨㄩ";
    public const string FinalSymbols = " ㄚㄛㄜㄝㄞㄟㄠㄡㄢㄣㄤㄥㄦ";
    public const int RhymeCount = 4 * FinalCount;
    public const int SyllableCount = 22 * RhymeCount;

    private const int FinalCount = 14;
    private const int NeutralTone = 5;
    private const string ZhuyinTones = " ˊˇˋ ";
    private const string Vowels = "aoeiuü";
    private const string MarkedVowels = "āáǎàōóǒòēéěèīíǐìūúǔùǖǘǚǜ";

    private static readonly string[] Initials = " b p m f d t n l g k h j q x zh ch sh r z c s".Split(' ');

    /// <summary>Pinyin for each <see cref="Rhyme"/> after an initial; a dash where there is none.</summary>
    private static readonly string[] Rhymes = (
        "i a o e ê ai ei ao ou an en ang eng er "
        + "i ia io - ie iai - iao iu ian in iang ing - "
        + "u ua uo - - uai ui - - uan un uang ong - "
        + "ü - - - üe - - - - üan ün - iong -"
    ).Split(' ');

    private static readonly string[] RhymesAlone = (
        "- a o e ê ai ei ao ou an en ang eng er "
        + "yi ya yo - ye yai - yao you yan yin yang ying - "
        + "wu wa wo - - wai wei - - wan wen wang weng - "
        + "yu - - - yue - - - - yuan yun - yong -"
    ).Split(' ');

    /// <summary>The medial and final as one number.</summary>
    public int Rhyme => (Medial * FinalCount) + Final;

    /// <summary>The syllable without its tone, as one number below <see cref="SyllableCount"/>.</summary>
    public int Syllable => (Initial * RhymeCount) + Rhyme;

    /// <summary>Pinyin without the tone.</summary>
    public string Spelling =>
        Initial == 0
            ? RhymesAlone[Rhyme]
            : Initials[Initial] + (IsPalatal(Initial) ? Rhymes[Rhyme].Replace('ü', 'u') : Rhymes[Rhyme]);

    public string Pinyin
    {
        get
        {
            var letters = Spelling.ToCharArray();
            var at = letters.AsSpan().IndexOfAny("aoe");
            at = at >= 0 ? at : letters.AsSpan().LastIndexOfAny("iuü");
            if (at >= 0 && Tone < NeutralTone)
                letters[at] = MarkedVowels[(Vowels.IndexOf(letters[at]) * 4) + Tone - 1];
            return new string(letters);
        }
    }

    public string Zhuyin => $"{NeutralDot}{Symbols}{ZhuyinTones[Tone - 1]}".Replace(" ", "");

    private string Symbols => $"{InitialSymbols[Initial]}{MedialSymbols[Medial]}{FinalSymbols[Final]}";

    /// <summary>Zhuyin marks the neutral tone before the syllable, and the others after it.</summary>
    private string NeutralDot => Tone == NeutralTone ? "˙" : "";

    /// <summary>Reads pinyin with a tone mark (lǜ) or number (lu:4). Null if it is not a syllable.</summary>
    public static Reading? Parse(string pinyin)
    {
        var tone = NeutralTone;
        var letters = new StringBuilder();
        foreach (var letter in pinyin.ToLowerInvariant().Replace("u:", "ü").Replace('v', 'ü'))
        {
            var marked = MarkedVowels.IndexOf(letter);
            if (letter is >= '1' and <= '5')
                tone = letter - '0';
            else
                letters.Append(marked < 0 ? letter : Vowels[marked / 4]);
            tone = marked < 0 ? tone : (marked % 4) + 1;
        }

        var spelling = letters.ToString();
        var initial = InitialOf(spelling);
        var rest = spelling[Initials[initial].Length..];
        if (IsPalatal(initial) && rest.StartsWith('u'))
            rest = "ü" + rest[1..];

        // The i of zhi and zi is no vowel of its own.
        var rhyme =
            initial == 0 ? Array.IndexOf(RhymesAlone, rest) : Array.IndexOf(Rhymes, rest, initial >= 15 ? 0 : 1);
        return rhyme < 0 || rest == "-"
            ? null
            : new Reading((byte)initial, (byte)(rhyme / FinalCount), (byte)(rhyme % FinalCount), (byte)tone);
    }

    /// <summary>Whether an initial is j, q or x.</summary>
    public static bool IsPalatal(int initial) => initial is >= 12 and <= 14;

    /// <summary>The longest initial that starts a syllable: zh rather than z.</summary>
    private static int InitialOf(string spelling) =>
        Enumerable
            .Range(0, Initials.Length)
            .Where(i => spelling.StartsWith(Initials[i], StringComparison.Ordinal))
            .MaxBy(i => Initials[i].Length);
}
