namespace Kanwu.Documents.Tests.Formats;

/// <summary>
/// Seeded documents in the formats that pandoc does not write. 措 is prose, 厝 is not, and @ is a number.
/// </summary>
public class ComposedDocumentTests
{
    public static TheoryData<FileFormat, string, string[]> Blocks { get; } =
        new()
        {
            {
                FileFormat.Typst,
                "#let 厝折(x) = [#x]\n",
                [
                    "= 怕措折 <厝折@>",
                    "#厝折[怕*措*折。]",
                    "- 措折 `厝折`",
                    "```\n厝折\n```",
                    "$ \"厝折\" $",
                    "// 厝折",
                    "#figure(\n  rect(),\n  caption: [措折],\n)",
                    "#link(\"https://example.org/厝折\")[措折]",
                ]
            },
            {
                FileFormat.Yaml,
                "# 厝折\n",
                [
                    "厝折@: 怕措折",
                    "a@: '措折 ''好'''",
                    "a@: \"措折\\n措折\"",
                    "a@: |\n  措折\n\n  措折",
                    "a@: >\n  不怕措\n  折。",
                    "a@:\n  - id: 厝折\n    text: 措折 # 厝折",
                    "a@: {厝折: [措折, 𠮷措折]}",
                    "a@: &厝折@ 措折\nb@: *厝折@",
                ]
            },
            {
                FileFormat.Ass,
                "[V4+ Styles]\nFormat: Name, Fontname\nStyle: 厝折,厝折\n[Events]\nFormat: Layer, Style, Text\n",
                [
                    "Dialogue: @,厝折,措折,好",
                    "Comment: @,厝折,厝折",
                    "Dialogue: @,厝折,{\\k20}措{\\k30\\r厝折}折\\N措折",
                    "; 厝折",
                ]
            },
        };

    [Theory]
    [MemberData(nameof(Blocks))]
    public void Only_the_prose_changes_with_any_line_ending(FileFormat format, string opening, string[] blocks)
    {
        var random = new Random(15);
        for (var round = 0; round < Fuzzing.Rounds(50); round++)
        {
            var body = random.GetItems(blocks, random.Next(1, 8)).Select((block, i) => block.Replace("@", $"{i}"));
            var text = (opening + string.Join("\n\n", body)).ReplaceLineEndings(round % 2 == 0 ? "\n" : "\r\n");
            Proof.AssertFixes(round % 3 == 0 ? $"\uFEFF{text}" : text, format);
        }
    }
}
