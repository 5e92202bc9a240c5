using Kanwu.Cli.Inputs;
using Kanwu.Documents;

namespace Kanwu.Cli.Findings;

/// <summary>Shows each finding under its line, for people.</summary>
internal sealed class TerminalView(TextWriter output, bool colours) : FindingWriter
{
    /// <summary>
    /// Cells of context on each side, so that a line fits 80 columns and the marks stay under their characters.
    /// </summary>
    private const int Reach = 30;

    private const string Indent = "  ";
    private const string Bold = "1";
    private const string Faint = "2";
    private const string Red = "1;31";
    private const string Green = "1;32";

    public override void Write(Input input, IReadOnlyList<DocumentFinding> findings)
    {
        foreach (var finding in findings)
        {
            Show(input, finding);
            output.WriteLine();
        }
    }

    public void Show(Input input, DocumentFinding located)
    {
        var finding = located.Finding;
        var word = FlaggedWord.Of(located, input.Checker);
        var others = string.Concat(finding.Suggestions.Skip(1).Select(other => $", {Other(other)}"));
        var written = word.Around(Paint(finding.Original, Red));
        var meant = word.Around(Paint(FindingText.Shown(finding.Suggestions[0]), Green));
        var change = $"{written} → {meant}{TerminalText.Printable(others)}";
        output.WriteLine($"{Paint(located.Location(input), Bold)}: {change}  {Paint(located.Grade(), Faint)}");

        var excerpt = TerminalText.Printable(located.Excerpt);
        var before = Tail(excerpt[..located.ExcerptOffset].TrimStart());
        var after = Head(excerpt[(located.ExcerptOffset + finding.Length)..].TrimEnd());
        var marks = new string('^', Math.Max(1, TerminalText.Width(TerminalText.Printable(finding.Original))));
        output.WriteLine($"{Indent}{before}{Paint(finding.Original, Red)}{after}");
        output.WriteLine(
            $"{Indent}{new string(' ', TerminalText.Width(before))}"
                + $"{Paint(marks, Red)} {TerminalText.Printable(finding.Message)}"
        );

        string Other(Suggestion other) => other.Text.Length == 0 ? FindingText.Shown(other) : word.Around(other.Text);
    }

    private static string Tail(string text)
    {
        var start = 0;
        while (
            TerminalText.Width(text.AsSpan(start)) > Reach || (start < text.Length && char.IsLowSurrogate(text[start]))
        )
            start++;
        return start == 0 ? text : $"...{text[start..]}";
    }

    private static string Head(string text)
    {
        var end = text.Length;
        while (TerminalText.Width(text.AsSpan(0, end)) > Reach || (end > 0 && char.IsHighSurrogate(text[end - 1])))
            end--;
        return end == text.Length ? text : $"{text[..end]}...";
    }

    private string Paint(string text, string style) =>
        colours ? $"\e[{style}m{TerminalText.Printable(text)}\e[0m" : TerminalText.Printable(text);
}
