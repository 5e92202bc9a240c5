using System.Text.RegularExpressions;

namespace Kanwu.Documents.Office.Word;

/// <summary>What a field shows when it has no result.</summary>
internal static partial class FieldCodes
{
    private const int LongestCode = 1024;

    /// <summary>
    /// The text under a phonetic guide or inside a circle, which WPS and older Word write as an EQ field.
    /// </summary>
    public static string? BaseText(string code) =>
        code.Length <= LongestCode && Overstrike().Match(code).Groups["base"] is { Success: true } text
            ? text.Value
            : null;

    /// <summary>Index entries and their kin show nothing.</summary>
    public static bool IsUnseen(string code) => Unseen().IsMatch(code);

    [GeneratedRegex(@"^\s*EQ\b.*\\o.*[,;](?<base>[^,;()\\]+)\)\s*$", RegexOptions.IgnoreCase)]
    private static partial Regex Overstrike();

    [GeneratedRegex(@"^\s*(?:XE|TC|TA|RD|SET|PRIVATE)\b", RegexOptions.IgnoreCase)]
    private static partial Regex Unseen();
}
