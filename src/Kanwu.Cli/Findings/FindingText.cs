using Kanwu.Cli.Inputs;
using Kanwu.Documents;
using Kanwu.Settings;

namespace Kanwu.Cli.Findings;

/// <summary>The words for a finding that all formats share.</summary>
internal static class FindingText
{
    /// <summary>
    /// Lines of office and PDF files exist only in the text drawn from them, so nobody can go to one.
    /// </summary>
    public static bool HasLine(this DocumentFinding finding) => finding.Document.Encoding is not null;

    /// <summary>Such as <c>essay.txt:3:5</c> or <c>answers.xlsx (Sheet1, row 3, column 作文)</c>.</summary>
    public static string Location(this DocumentFinding finding, Input input) =>
        (finding.HasLine() ? $"{input.Label}:{finding.Line}:{finding.Column}" : input.Label)
        + finding.PlaceInBrackets();

    /// <summary>The change, the place within the format and the reason, on one line.</summary>
    public static string Summary(this DocumentFinding finding) =>
        $"{finding.Change()}{finding.PlaceInBrackets()}: {finding.Finding.Message}";

    public static string Change(this DocumentFinding finding) =>
        $"{finding.Finding.Original} → {Shown(finding.Finding.Suggestions[0])}";

    /// <summary>The change with the rest of its word, as in 措折 → 挫折.</summary>
    public static string ChangeOfWord(this DocumentFinding finding, Input input)
    {
        var word = FlaggedWord.Of(finding, input.Checker);
        return $"{word.Around(finding.Finding.Original)} → {word.Around(Shown(finding.Finding.Suggestions[0]))}";
    }

    /// <summary>The kind and the confidence, as in <c>[sound, 97%]</c>.</summary>
    public static string Grade(this DocumentFinding located) =>
        $"[{SettingNames.Of(located.Finding.Kind)}, {(int)(located.Finding.Suggestions[0].Confidence * 100)}%]";

    public static string Shown(Suggestion suggestion) => suggestion.Text.Length == 0 ? "(remove)" : suggestion.Text;

    private static string PlaceInBrackets(this DocumentFinding finding) =>
        finding.Place?.ToString() is [_, ..] place ? $" ({place})" : "";
}
