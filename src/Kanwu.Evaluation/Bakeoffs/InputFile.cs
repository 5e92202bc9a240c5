using System.Text.RegularExpressions;

namespace Kanwu.Evaluation.Bakeoffs;

/// <summary>The bake-offs' test input: <c>(NID=0001) text</c> in 2013, <c>(pid=A2-0001-1)⇥text</c> later.</summary>
internal static partial class InputFile
{
    public static bool Matches(SetFile file) => Line().IsMatch(file.Text.AsSpan().TrimStart());

    public static List<Passage> Parse(SetFile file) =>
        [
            .. file.Lines()
                .Where(line => !string.IsNullOrWhiteSpace(line.Text))
                .Select(line =>
                    Line().Match(line.Text) is { Success: true } match
                        ? new Passage(match.Groups["id"].Value, line.Text[match.Length..])
                        : throw file.Fault(line.Number, "expected (NID=…) or (pid=…) and a sentence")
                ),
        ];

    [GeneratedRegex(@"\A\s*\((NID|pid)=(?<id>[^)\s,]+)\)[ \t]?", RegexOptions.IgnoreCase)]
    private static partial Regex Line();
}
