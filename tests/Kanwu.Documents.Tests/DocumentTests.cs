using System.Text;
using Kanwu.Documents.Prose;

namespace Kanwu.Documents.Tests;

public class DocumentTests
{
    [Theory]
    [InlineData("\n")]
    [InlineData("\r\n")]
    [InlineData("\r")]
    public void Counts_columns_in_code_points_and_offsets_in_code_units(string ending)
    {
        var finding = Assert.Single(Document.FromText($"好。{ending}😀𠮷不怕措折。").Findings());
        Assert.Equal((2, 5, 8 + ending.Length, 2), (finding.Line, finding.Column, finding.Offset, finding.Length));
        Assert.Equal(("😀𠮷不怕措折。", 6), (finding.Context, finding.ContextOffset));
    }

    [Theory]
    [InlineData("那位福**物**生", "那位服**務**生")]
    [InlineData("生態**環**的問題", "生態**環境**的問題")]
    [InlineData("**我們**們好", "**我們**好")]
    [InlineData("去園**公**玩", "去公**園**玩")]
    [InlineData("在**华民**国", "在**中华民**国")]
    public void Every_kind_of_edit_leaves_the_markup_within_a_word(string written, string corrected) =>
        Assert.Equal(corrected, Proof.Fix(written, FileFormat.Markdown));

    [Fact]
    public void Applies_only_the_findings_given_with_the_replacement_chosen()
    {
        var document = Document.FromText("措折，措折，措折。");
        var findings = document.Findings();
        var corrected = document.Apply([findings[2].WithReplacement("困難重重"), findings[0]]);
        Assert.Equal("挫折，措折，困難重重。", corrected.Text);
        Assert.Equal(2, corrected.Applied.Count);
    }

    [Fact]
    public void A_finding_given_twice_is_applied_once()
    {
        var document = Document.FromText("生態環的事");
        var corrected = document.Apply([.. document.Findings(), .. document.Findings()]);
        Assert.Equal("生態環境的事", corrected.Text);
        Assert.Contains("overlaps", Assert.Single(corrected.Skipped).Reason);
    }

    [Fact]
    public void Rejects_a_finding_of_another_document() =>
        Assert.Throws<ArgumentException>(() => Document.FromText("措折").Apply(Document.FromText("措折").Findings()));

    [Theory]
    [InlineData("ESSAY.DOCX", FileFormat.Word)]
    [InlineData("notes.Md", FileFormat.Markdown)]
    [InlineData("photo.png", null)]
    public void Extensions_match_in_any_letter_case(string name, FileFormat? format) =>
        Assert.Equal(format, Document.FormatOf(name));

    [Theory]
    [InlineData("我們從小就知道做任何事情都要有耐心而且不怕措折。\n")]
    [InlineData("我們從小就知道做任何事情都要有耐心而且不怕措\n折。")]
    [InlineData("我們從小就知道做任何事情都要有耐心而且不怕措折，")]
    public void A_text_of_several_slices_loses_no_finding(string sentence)
    {
        var count = Passage.LongLength * 5 / 4 / sentence.Length;
        var document = Document.FromText(
            string.Concat(Enumerable.Repeat(sentence + (sentence.EndsWith('。') ? "\n" : ""), count))
        );
        Assert.True(document.Passages().Length >= 3);
        Assert.Equal(document.Text.Replace('措', '挫'), document.Fix().Text);
    }

    [Fact]
    public void Findings_do_not_depend_on_threads()
    {
        var document = Document.FromText(
            string.Concat(Enumerable.Range(0, 500).Select(row => $"{row},不怕措折\n")),
            FileFormat.Csv
        );
        var parallel = document.Check(Proof.Checker.With(new CheckerOptions { Threads = 4 }));
        Assert.Equal(Enumerable.Range(1, 500), parallel.Select(finding => finding.Line));
    }

    [Fact]
    public void Stops_when_cancelled() =>
        Assert.ThrowsAny<OperationCanceledException>(() =>
            Document.FromText("措折").Check(Proof.Checker, new CancellationToken(canceled: true))
        );

    [Theory]
    [InlineData("encrypted.docx", "encrypted with a password")]
    [InlineData("encrypted.pdf", "encrypted with a password")]
    [InlineData("scan.pdf", "scan")]
    public void Names_the_reason_that_a_file_cannot_be_read(string name, string cause) =>
        Proof.AssertRefused(cause, () => Document.Open(Proof.Fixture(name), name));

    [Theory]
    [InlineData("a.docx", "", "empty")]
    [InlineData("a.docx", "這只是文字。", "not a Word file")]
    [InlineData("a.xlsx", "PK\u0003\u0004", "damaged")]
    [InlineData("a.pdf", "%PDF-1.7", "damaged")]
    [InlineData("a.doc", @"{\rtf1}", "Rich Text")]
    [InlineData("a.zip", "PK\u0003\u0004", "zip archive")]
    [InlineData("a.txt", "\u007FELF\u0002\u0001\u0001\0\0\0\0\0\0\0\0\0\u0003\0>\0", "binary")]
    public void Names_what_content_is_when_it_is_not_what_its_name_says(string name, string content, string cause) =>
        Proof.AssertRefused(cause, () => Document.Open(Encoding.UTF8.GetBytes(content), name));

    [Theory]
    [InlineData("libreoffice.docx", FileFormat.Word)]
    [InlineData("libreoffice.xlsx", FileFormat.Excel)]
    [InlineData("libreoffice.pdf", FileFormat.Pdf)]
    public void Knows_a_binary_format_without_its_name(string name, FileFormat format) =>
        Assert.Equal(format, Document.Open(Proof.Fixture(name), "-").Format);

    [Fact]
    public void Refuses_a_file_past_the_limit_without_reading_it()
    {
        using var folder = new TemporaryFolder();
        using (var file = File.Create(folder["huge.txt"]))
            file.SetLength(Limits.FileBytes + 1L);
        Proof.AssertRefused("limit of 512 MB", () => Document.OpenFile(folder["huge.txt"]));
    }
}
