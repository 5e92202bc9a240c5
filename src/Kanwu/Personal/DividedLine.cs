namespace Kanwu.Personal;

/// <summary>What a line of a word list means by its spaces or commas.</summary>
/// <remarks>
/// jieba writes <c>word count tag</c>, pycorrector writes <c>wrong right count</c>, and people list names with commas.
/// </remarks>
internal sealed record DividedLine
{
    private const int LongestName = 3;

    /// <summary>The commonest surnames, in both scripts.</summary>
    private const string Surnames =
        "王李張张劉刘陳陈楊杨黃黄趙赵吳吴周徐孫孙馬马朱胡郭何林高羅罗鄭郑梁謝谢宋唐許许鄧邓韓韩馮冯曹彭曾蕭萧肖田董潘袁蔡蔣蒋"
        + "余于杜葉叶程魏蘇苏呂吕丁任盧卢姚沈鍾钟姜崔譚谭陸陆范汪廖石金韋韦賈贾夏傅方鄒邹熊白孟秦邱侯江尹薛雷洪賴赖莊庄詹游施";

    private static readonly char[] Spaces = [' ', '\u3000'];
    private static readonly char[] Commas = [',', '，', '、', ';', '；'];
    private static readonly string[] LongTags = ["eng", "nrt", "nrfg"];

    public string[] Words { get; private init; } = [];

    public (string Wrong, string Right)? Correction { get; private init; }

    /// <summary>Two parts that may be a correction, and may be two words.</summary>
    public (string First, string Second)? Doubtful { get; private init; }

    public static DividedLine Read(string line, bool mayCorrect) =>
        line.AsSpan().ContainsAny(Commas) ? ByCommas(line, mayCorrect) : BySpaces(line, mayCorrect);

    private static DividedLine ByCommas(string line, bool mayCorrect)
    {
        var parts = line.Split(Commas, StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
        if (mayCorrect && parts is [var first, var second] && AreAlike(first, second) && !AreNames(first, second))
            return new DividedLine { Doubtful = (first, second) };
        return new DividedLine { Words = Array.FindAll(parts, IsChineseWord) };
    }

    private static DividedLine BySpaces(string line, bool mayCorrect)
    {
        var parts = line.Split(Spaces, StringSplitOptions.RemoveEmptyEntries);
        if (parts is [_, .., var tag] && IsTag(tag))
            parts = parts[..^1];
        if (parts is [_, .., var count] && count.All(char.IsAsciiDigit))
            parts = parts[..^1];

        if (mayCorrect && parts is [var first, var second])
        {
            var (alike, names) = (AreAlike(first, second), AreNames(first, second));
            if (alike && !names)
                return new DividedLine { Correction = (first, second) };
            if (first.All(Stretch.IsHan) && second.All(Stretch.IsHan) && (alike || !names))
                return new DividedLine { Doubtful = (first, second) };
        }

        return new DividedLine { Words = Array.TrueForAll(parts, IsChineseWord) ? parts : [] };
    }

    /// <summary>One of jieba's parts of speech, such as <c>n</c> or <c>ns</c>.</summary>
    private static bool IsTag(string part) =>
        (part.Length <= 2 && part.All(char.IsAsciiLetterLower)) || LongTags.Contains(part);

    /// <summary>One character alone is left out, since listing it would hide every mistake in it.</summary>
    private static bool IsChineseWord(string part) => part.Length > 1 && part.Any(Stretch.IsHan);

    private static bool AreNames(string first, string second) => IsName(first) && IsName(second);

    private static bool IsName(string part) => part.Length is > 1 and <= LongestName && Surnames.Contains(part[0]);

    /// <summary>Whether the two share half their characters or, if neither is Chinese, differ only in case.</summary>
    private static bool AreAlike(string first, string second)
    {
        if (first == second)
            return false;
        if (!first.Any(Stretch.IsHan) && !second.Any(Stretch.IsHan))
            return first.Equals(second, StringComparison.OrdinalIgnoreCase);
        return first.Count(second.ToHashSet().Contains) * 2 >= Math.Max(first.Length, second.Length);
    }
}
