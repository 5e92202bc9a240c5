using System.Text;
using Kanwu.Checking;

namespace Kanwu.Documents.Encodings;

/// <summary>Recognises EUC-KR, whose Hangul has the codes that GBK gives to everyday Chinese characters.</summary>
internal static class KoreanText
{
    private const int SampleBytes = 4096;
    private const int FewestSyllables = 4;

    /// <summary>
    /// In nats a character. Chinese that looks like Hangul costs up to 5.5, and Korean read as GBK about 8.5.
    /// </summary>
    private const double NonsenseCost = 6.5;

    /// <summary>Particles, endings and other syllables that make up about half of any Korean text.</summary>
    private const string Common =
        "이다는의에을를하가고지한기로은서사도자어리나수대시인들그있것아게해정일으니적보부요습세만면내우주라전상과합입안녕했었";

    private static readonly Encoding Korean = CodePagesEncodingProvider.Instance.GetEncoding(949)!;
    private static readonly Encoding Chinese = CodePagesEncodingProvider.Instance.GetEncoding(936)!;

    /// <summary>Read as Korean, Chinese is about half Hanja, and its Hangul is seldom common.</summary>
    public static bool Is(ReadOnlySpan<byte> bytes)
    {
        var rest = bytes[Math.Max(0, bytes.IndexOfAnyExceptInRange((byte)0, (byte)0x7F))..];
        rest = rest[..Math.Min(rest.Length, SampleBytes)];
        var sample = Korean.GetString(rest);
        var letters = sample.Count(c => c > '\u007F' && char.IsLetter(c));
        var hangul = sample.Count(c => c is >= '가' and <= '힣');
        var common = sample.Count(Common.Contains);
        var readsAsKorean = hangul >= FewestSyllables && hangul * 4 >= letters * 3 && common * 4 > hangul;
        return readsAsKorean && CheckingModel.Default.CostPerCharacter(Chinese.GetString(rest)) > NonsenseCost;
    }
}
