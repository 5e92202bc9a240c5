using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Wordprocessing;
using Kanwu.Cli.Learning;

namespace Kanwu.Cli.Tests;

public sealed class TeacherTests : IDisposable
{
    private const string Marked =
        "她戴著一條項練。\t她戴著一條項鍊。\n這條項練很漂亮。\t這條項鍊很漂亮。\n他叫王措折。\t他叫王措折。\n";

    private readonly Workspace workspace = new();

    public void Dispose() => workspace.Dispose();

    [Fact]
    public void A_learned_profile_catches_the_habit_and_drops_the_rejected_suggestion()
    {
        const string Essay = "王措折買了新的項練，也不怕措折。";
        workspace.Folder.Write("marked.tsv", Workspace.Big5.GetBytes("三年二班\t\r\n\t\r\n" + Marked + Marked));
        var learning = workspace.Run("learn", "marked.tsv", "-o", "c.profile");
        Assert.Equal(
            "Wrote c.profile from 6 sentences: 1 habitual error and 1 rejected suggestion.\n",
            learning.Output
        );
        Assert.Equal("王挫折買了新的項練，也不怕挫折。", workspace.Pipe(Essay, "fix", "--mode", "thorough").Output);
        Assert.Equal(
            "王措折買了新的項鍊，也不怕挫折。",
            workspace.Pipe(Essay, "fix", "--mode", "thorough", "--profile", "c.profile").Output
        );
    }

    [Fact]
    public void Learns_from_tracked_changes_and_skips_an_essay_that_has_none()
    {
        WriteWordFile("in/1.docx", "我們不怕措折。");
        WriteWordFile("in/2.docx", "我們因該努力。");
        workspace.Run("fix", "--write", "in/1.docx");
        workspace.Write("kanwu.toml", "profile = 'kanwu.profile'");
        var outcome = workspace.Run("learn", "in");
        Assert.Equal(0, outcome.ExitCode);
        Assert.Contains("2.docx: skipped", outcome.Error, StringComparison.Ordinal);
        Assert.Contains("habit\t措\t挫\t_折\t1\t0\n", workspace.Read("kanwu.profile"), StringComparison.Ordinal);
        Assert.DoesNotContain("因該", workspace.Read("kanwu.profile"), StringComparison.Ordinal);
    }

    [Fact]
    public void No_track_edits_a_word_file_directly()
    {
        WriteWordFile("a.docx", "我們不怕措折。");
        workspace.Run("fix", "a.docx", "--no-track", "-o", "b.docx");
        using var document = WordprocessingDocument.Open(workspace.Folder["b.docx"], isEditable: false);
        Assert.Equal("我們不怕挫折。", document.MainDocumentPart!.Document!.InnerText);
    }

    [Fact]
    public void A_word_file_is_shown_by_paragraph_and_never_printed_to_a_terminal()
    {
        WriteWordFile("a.docx", "我們不怕措折。");
        Assert.StartsWith(
            "a.docx (paragraph 1): 措折",
            workspace.Run("check", "a.docx").Output,
            StringComparison.Ordinal
        );
        workspace.IsTerminal = true;
        workspace.Run("fix", "a.docx").AssertFailure("-o FILE");
    }

    [Theory]
    [InlineData("甲\t乙\n丙\n", "learn m.tsv", "m.tsv: line 2: expected two columns")]
    [InlineData("", "learn m.tsv", "no marked work")]
    [InlineData(Marked, "learn m.tsv -o m.tsv", "would overwrite")]
    [InlineData(Marked, "check --profile m.tsv", "not a profile")]
    [InlineData(Marked, "report m.tsv -o class.pdf", ".html or .xlsx")]
    [InlineData("no Chinese", "report m.tsv -o class.html", "no Chinese text")]
    public void Unusable_work_gets_one_line(string content, string command, string cause)
    {
        workspace.Write("m.tsv", content);
        workspace.Run(command.Split(' ')).AssertFailure(cause);
        Assert.Equal(content, workspace.Read("m.tsv"));
    }

    [Fact]
    public void Damaged_marked_work_is_learned_or_refused()
    {
        var random = new Random(2);
        for (var round = 0; round < Fuzzing.Rounds(200); round++)
        {
            var text = Fuzzing.Damage(Marked, ["\t", "\n", "\"", "\"\"", "𠀀", "😀", " ", "\u2028", "措折"], random);
            var failure = Record.Exception(() =>
            {
                var profile = Personal.ProfileLearner.Learn(
                    MarkedWork.Read(System.Text.Encoding.UTF8.GetBytes(text), "m.tsv", null),
                    workspace.Checker
                );
                Assert.Null(Record.Exception(() => Profile.Parse(profile.ToString())));
            });
            Assert.True(failure is null or KanwuException, $"{text}: {failure}");
        }
    }

    [Fact]
    public void A_report_takes_files_and_rows_names_what_it_could_not_read_and_leaves_out_earlier_reports()
    {
        WriteWordFile("class/小明.docx", "我們不怕措折。");
        workspace.Write("class/form.csv", "姓名,心得\n小華,我們因該努力。\n小英,我己經寫完了。\n");
        workspace.Write("class/broken.docx", "not a zip file");
        workspace.Run("report", "class", "-o", "class/report.xlsx");
        workspace.Run("report", "class", "-o", "class/report.html");
        var outcome = workspace.Run("report", "class", "-o", "class/report.html", "--column", "心得");
        outcome.AssertFailure("broken.docx");
        Assert.Equal("Wrote class/report.html: 3 errors in 3 essays.\n", outcome.Output);
        Assert.All(["小明.docx", "form.csv #3", "broken.docx"], name =>
            Assert.Contains(name, workspace.Read("class/report.html"), StringComparison.Ordinal)
        );
    }

    [Fact]
    public void A_report_names_the_files_and_rows_that_hold_no_essay()
    {
        workspace.Write("class/1.txt", "");
        workspace.Write("class/2.txt", "\r\n");
        workspace.Write("class/form.csv", "姓名,心得\n小華,我們因該努力。\n小英,\n");
        var outcome = workspace.Run("report", "class", "-o", "class.html", "--column", "心得");
        Assert.Equal((0, "Wrote class.html: 1 error in 1 essay.\n"), (outcome.ExitCode, outcome.Output));
        string[] names = ["1.txt", "2.txt", "form.csv #3"];
        Assert.Equal(
            names,
            outcome.Error.Split('\n', StringSplitOptions.RemoveEmptyEntries).Select(line => line.Split(": ")[1])
        );
        Assert.All(names, name =>
            Assert.Contains($"<li>{name}: ", workspace.Read("class.html"), StringComparison.Ordinal)
        );
    }

    [Fact]
    public void Scanned_pages_among_printed_ones_are_named()
    {
        const string Picture = "BI /W 1 /H 1 /BPC 8 /CS /G ID x EI ";
        const string Paragraph = "BT /F 9 Tf (A page with a whole paragraph of its own.) Tj ET";
        WritePdf("a.pdf", Picture + Paragraph, Picture, "q Q", Picture + "BT /F 9 Tf (4) Tj ET");
        WritePdf("b.pdf", Paragraph);
        var outcome = workspace.Run("check", "a.pdf", "b.pdf");
        Assert.Equal(0, outcome.ExitCode);
        Assert.Equal(
            "kanwu: a.pdf: the pictures on pages 2, 4 were not checked: if "
                + "they are scans, run the PDF through OCR first\n",
            outcome.Error
        );
    }

    [Fact]
    public void A_report_never_overwrites_an_essay()
    {
        workspace.Write("class/essay.html", "<p>我們不怕措折。");
        workspace.Run("report", "class", "-o", "class/essay.html").AssertFailure("would overwrite");
        Assert.Equal("<p>我們不怕措折。", workspace.Read("class/essay.html"));
    }

    private void WritePdf(string name, params string[] contents)
    {
        const string Page =
            "/Type/Page/Parent 2 0 R/MediaBox[0 0 600 800]/Resources<</Font<</F<</"
            + "Type/Font/Subtype/Type1/BaseFont/Helvetica>>>>>>";
        var kids = string.Join(' ', contents.Select((_, i) => $"{3 + (2 * i)} 0 R"));
        List<string> objects =
        [
            "<</Type/Catalog/Pages 2 0 R>>",
            $"<</Type/Pages/Kids[{kids}]/Count {contents.Length}>>",
        ];
        foreach (var content in contents)
            objects.AddRange(
                $"<<{Page}/Contents {objects.Count + 2} 0 R>>",
                $"<</Length {content.Length}>>\nstream\n{content}\nendstream"
            );
        var body = string.Concat(objects.Select((value, i) => $"{i + 1} 0 obj\n{value}\nendobj\n"));
        workspace.Write(
            name,
            $"%PDF-1.4\n{body}trailer\n<</Root 1 0 R/Size {objects.Count + 1}>>\nstartxref\n0\n%%EOF"
        );
    }

    private void WriteWordFile(string name, string text)
    {
        using var document = WordprocessingDocument.Create(
            workspace.Write(name, ""),
            DocumentFormat.OpenXml.WordprocessingDocumentType.Document
        );
        document.AddMainDocumentPart().Document = new Document(
            new Body(new Paragraph(new Run(new DocumentFormat.OpenXml.Wordprocessing.Text(text))))
        );
    }
}
