using Kanwu.Cli.Inputs;
using Kanwu.Documents;

namespace Kanwu.Cli.Findings;

/// <summary>One line a finding, in the form that editors know from compilers.</summary>
internal sealed class ShortWriter(TextWriter output) : FindingWriter
{
    public override void Write(Input input, IReadOnlyList<DocumentFinding> findings)
    {
        foreach (var finding in findings)
        {
            var line =
                $"{finding.Location(input)}: {finding.ChangeOfWord(input)} {finding.Grade()} {finding.Finding.Message}";
            output.WriteLine(TerminalText.Printable(line));
        }
    }
}
