using Kanwu.Cli.Findings;
using Kanwu.Cli.Inputs;
using Kanwu.Documents;
using Kanwu.Documents.Prose;

namespace Kanwu.Cli.Fixing;

/// <summary>Asks about each finding on standard error, and reads the answers from standard input, one a line.</summary>
internal sealed class Review(Shell shell, TextReader answers)
{
    private readonly TerminalView view = new(shell.Error, shell.Colours(shell.ErrorIsTerminal));
    private bool acceptsRest;
    private bool declinesRest;

    /// <summary>The findings to apply, each with the replacement that the user chose.</summary>
    public List<DocumentFinding> Choose(Input input, List<DocumentFinding> findings) =>
        [
            .. findings
                .Select(finding =>
                    acceptsRest ? finding
                    : declinesRest ? null
                    : Ask(input, finding)
                )
                .OfType<DocumentFinding>(),
        ];

    /// <summary>An input method left in Chinese mode types ｙ for y.</summary>
    private static char HalfWidth(char key) => key is >= '！' and <= '～' ? (char)(key - '！' + '!') : key;

    private DocumentFinding? Ask(Input input, DocumentFinding finding)
    {
        var suggestions = finding.Finding.Suggestions;
        var numbered =
            suggestions.Count == 1
                ? ""
                : string.Concat(suggestions.Select((suggestion, i) => $"[{i + 1}] {FindingText.Shown(suggestion)}, "));
        var question =
            $"Apply? [y]es, [n]o, {numbered}[a]ll the rest, [q]uit, or type what "
            + $"should replace {finding.Finding.Original}: ";
        shell.Error.WriteLine();
        view.Show(input, finding);
        while (true)
        {
            shell.Error.Write(TerminalText.Printable(question));
            var answer = answers.ReadLine()?.Trim() ?? "q";
            if (!shell.InputIsTerminal)
                shell.Error.WriteLine();
            switch (string.Concat(answer.Select(HalfWidth)).ToLowerInvariant())
            {
                case "y" or "yes":
                    return finding;
                case "n" or "no":
                    return null;
                case "a" or "all":
                    acceptsRest = true;
                    return finding;
                case "q" or "quit":
                    declinesRest = true;
                    return null;
                case [>= '1' and <= '9' and var digit] when digit - '1' < suggestions.Count:
                    return finding.WithReplacement(suggestions[digit - '1'].Text);
                case var _ when Han.IsIn(answer) && !answer.Any(char.IsControl):
                    return finding.WithReplacement(answer);
            }
        }
    }
}
