using System.Diagnostics;
using System.Text;

namespace Kanwu.Documents.Tests;

/// <summary>
/// Pandoc writes seeded documents in each format. Correcting one must give what it writes for the right text.
/// </summary>
public class PandocTests
{
    /// <summary>措 is prose and 厝 is not. @ stands for some inline content.</summary>
    private static readonly string[] Blocks =
    [
        "@",
        "@",
        "## @ {#厝折#}",
        "- @\n- @",
        "1. @\n\n   > @",
        "```c\n厝折();\n```",
        "正文[^#]\n\n[^#]: @",
        "| 甲 | 乙 |\n|---|---|\n| @ | @ |",
        "$$a_1$$",
    ];

    private static readonly string[] Inlines =
    [
        "不怕措折。",
        "天氣很好，",
        "要**面對措折**才行。",
        "也有*措折*吧。",
        "用 `厝折()` 試試。",
        "看[措折](https://example.org/厝折)吧。",
        "算 $x^2$ 的值，",
        "有 100% 的措折。",
        "𠮷先生的措折。",
    ];

    [SkippableTheory]
    [InlineData("gfm", "md")]
    [InlineData("commonmark", "mdx")]
    [InlineData("markdown", "qmd")]
    [InlineData("html", "html")]
    [InlineData("rst", "rst")]
    [InlineData("asciidoctor", "adoc")]
    [InlineData("latex", "tex")]
    [InlineData("ipynb", "ipynb")]
    public void A_corrected_file_is_what_pandoc_writes_for_the_corrected_text(string writer, string extension)
    {
        using var folder = new TemporaryFolder();
        var marked = Encoding.UTF8.GetString(Convert(folder, Sample(), writer, extension));
        var format = Document.FormatOf($"a.{extension}")!.Value;
        Assert.Contains('厝', marked);
        Proof.AssertFixes(marked, format);
    }

    [SkippableTheory]
    [InlineData("docx")]
    [InlineData("odt")]
    [InlineData("pptx")]
    public void A_corrected_office_file_has_the_same_parts_and_the_corrected_text(string extension)
    {
        using var folder = new TemporaryFolder();
        var original = Convert(folder, Sample(), extension, extension);
        var corrected = Document.Open(original, $"a.{extension}").Fix(track: false).Bytes;
        var (before, after) = (Office.Packages.Parts(original), Office.Packages.Parts(corrected));
        Assert.Equal(before.Keys, after.Keys);
        foreach (var name in before.Keys.Where(name => !before[name].SequenceEqual(after[name])))
            Assert.Equal(Structure(original, name).Replace('措', '挫'), Structure(corrected, name));
        Assert.DoesNotContain(after.Values, part => part.AsSpan().IndexOf("措"u8) >= 0);
    }

    /// <summary>Word's parts are written anew, so only their XML is the same. The others keep every byte.</summary>
    private static string Structure(byte[] package, string part) =>
        part.StartsWith("word/", StringComparison.Ordinal)
            ? Office.Packages.Xml(package, part).ToString().Replace(" xml:space=\"preserve\"", "")
            : Encoding.UTF8.GetString(Office.Packages.Parts(package)[part]);

    private static string Sample()
    {
        var random = new Random(15);
        var blocks = random
            .GetItems(Blocks, Fuzzing.Rounds(60))
            .Select(
                (block, number) =>
                    string.Concat(block.Replace("#}", $"{number}}}").Replace("^#", $"^{number}").Select(Filled))
            );
        return string.Join("\n\n", blocks);

        string Filled(char c) => c == '@' ? string.Concat(random.GetItems(Inlines, random.Next(1, 4))) : $"{c}";
    }

    private static byte[] Convert(TemporaryFolder folder, string markdown, string writer, string extension)
    {
        var path = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator);
        var program = path.Select(directory => Path.Combine(directory, "pandoc")).FirstOrDefault(File.Exists);
        Skip.If(program is null, "pandoc is not installed.");
        var output = folder[$"out.{extension}"];
        string[] arguments = [folder.Write("in.md", markdown), "--quiet", "--columns=400", "-t", writer, "-o", output];
        using var process = Process.Start(program, arguments);
        process.WaitForExit();
        return File.ReadAllBytes(output);
    }
}
