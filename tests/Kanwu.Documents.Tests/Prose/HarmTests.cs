using Kanwu.Documents.Links;

namespace Kanwu.Documents.Tests.Prose;

/// <summary>What is not prose is not edited.</summary>
public class HarmTests
{
    [Theory]
    [InlineData("怕措折.png")]
    [InlineData(@"C:\相片\怕措折.docx")]
    [InlineData("怕措折/b.gif")]
    [InlineData("pics/怕措折.JPG")]
    [InlineData("怕措折(2).tar.gz")]
    [InlineData("附件：怕措折_2024.md")]
    [InlineData("請開啟「怕措折.xlsx」再說。")]
    public void A_file_name_that_stands_apart_is_not_checked(string name)
    {
        Assert.Empty(Document.FromText(System.Text.Json.JsonSerializer.Serialize(name), FileFormat.Json).Findings());
        Assert.Empty(Document.FromText(name, FileFormat.Csv).Findings());
        Assert.Equal(name, Proof.Fix(name));
    }

    [Theory]
    [InlineData("請看怕措折.png這張圖。")]
    [InlineData("請看怕措折/b.txt。")]
    [InlineData("怕措折 final v1.2.png")]
    [InlineData("怕措折v2.pdf")]
    [InlineData("怕措折 下集.md")]
    [InlineData(@"C:\My Files\怕措折\a b.txt")]
    [InlineData("放在 ./怕措折 裡。")]
    [InlineData("怕措折/")]
    public void A_name_whose_start_is_in_doubt_is_reported_and_left(string text) =>
        Assert.Contains("file name", Assert.Single(Document.FromText(text, FileFormat.Markdown).Fix().Skipped).Reason);

    [Theory]
    [InlineData("不怕措折就用Node.js吧。")]
    [InlineData("不怕措折請看README.md")]
    [InlineData("困難/措折，成功 / 措折")]
    [InlineData("不怕措折，請看 a.png。a.png也不怕措折")]
    [InlineData("不怕措折.我們走了3.5公里.")]
    public void Prose_beside_a_name_is_corrected(string marked) => Proof.AssertFixes(marked, FileFormat.Markdown);

    [Fact]
    public void An_id_in_Json_is_corrected_only_when_its_field_is_chosen()
    {
        Proof.AssertFixes("""{"userId": "厝折", "tags": ["厝折"], "imageCaption": "措折"}""", FileFormat.Json);
        Proof.AssertFixes("""{"id": "措折"}""", FileFormat.Json, new() { Fields = ["id"] });
    }

    [Theory]
    [InlineData(FileFormat.Markdown, "## 1. 怕**措折**！\n\n[上面](#1-怕措折)")]
    [InlineData(FileFormat.Markdown, "怕措折\n---\n\n<a href='#%E6%80%95%E6%8E%AA%E6%8A%98'>上面</a>")]
    [InlineData(FileFormat.Markdown, "# 怕措折\n\n[[#怕措折]]")]
    [InlineData(FileFormat.ReStructuredText, "怕措折\n======\n\n見 `怕措折`_")]
    [InlineData(FileFormat.AsciiDoc, "== 怕措折\n\n見<<_怕措折>>")]
    [InlineData(
        FileFormat.Notebook,
        """{"cells": [{"cell_type": "markdown", "source": "# 怕措折\n[上面](#怕措折)"}]}"""
    )]
    public void A_heading_that_a_link_points_at_is_left_with_the_reason(FileFormat format, string text)
    {
        var corrected = Document.FromText(text, format).Fix();
        Assert.Equal(text, corrected.Text);
        Assert.Contains("link in this file", Assert.Single(corrected.Skipped).Reason);
    }

    [Theory]
    [InlineData("[那裡](../a.md#怕措折)", true)]
    [InlineData("[那裡](/guide/a/#怕措折)", true)]
    [InlineData("[那裡](other.md#怕措折)", false)]
    [InlineData("[這裡](#怕措折)", false)]
    public void A_link_from_another_file_of_the_project_counts_if_it_may_lead_here(string link, bool counts)
    {
        using var folder = new TemporaryFolder();
        folder.Write("kanwu.toml", "");
        folder.Write("deep/b.md", link);
        var path = folder.Write("a.md", "# 怕措折");
        var corrected = Document.OpenFile(path, new() { Links = new ProjectLinks().To(path) }).Fix();
        Assert.Equal(counts ? "# 怕措折" : "# 怕挫折", corrected.Text);
        Assert.All(corrected.Skipped, skipped => Assert.Contains("b.md", skipped.Reason));
    }

    [Theory]
    [InlineData(FileFormat.ReStructuredText, "生態環的\n========", "width")]
    [InlineData(FileFormat.ReStructuredText, "+------+\n| 們們 |\n+------+", "width")]
    [InlineData(FileFormat.Typst, "們*們*好", "nothing in it")]
    public void A_correction_that_would_change_the_structure_is_left(FileFormat format, string text, string reason) =>
        Assert.Contains(reason, Assert.Single(Document.FromText(text, format).Fix().Skipped).Reason);

    [Theory]
    [InlineData(FileFormat.Latex, "措折", "好%")]
    [InlineData(FileFormat.Typst, "措折", "#好")]
    [InlineData(FileFormat.Yaml, "a: 措折", "好: 好")]
    [InlineData(FileFormat.Ass, "Dialogue: ,,,,,,,,,措折", "{好")]
    public void A_replacement_never_brings_in_markup(FileFormat format, string text, string replacement) =>
        Assert.Single(Proof.Replace(text, format, replacement).Skipped);

    [Fact]
    public void A_failed_replacement_that_moved_the_original_puts_it_back()
    {
        using var folder = new TemporaryFolder();
        var (target, temporary) = (folder.Write("a.txt", "old"), folder.Write("a.tmp", "new"));
        Assert.Throws<IOException>(() => AtomicFile.Swap(temporary, target, (_, original, backup) =>
            {
                File.Move(original, backup);
                throw new IOException("The replacement could not be moved.");
            }));
        Assert.Equal("old", File.ReadAllText(target));
    }

    [Fact]
    public void A_failed_replacement_that_lost_the_original_names_the_new_content()
    {
        using var folder = new TemporaryFolder();
        var (target, temporary) = (folder.Write("a.txt", "old"), folder.Write("a.tmp", "new"));
        var failure = Assert.Throws<KanwuException>(() => AtomicFile.Swap(temporary, target, (_, original, _) =>
            {
                File.Delete(original);
                throw new IOException("The replacement could not be moved.");
            }));
        Assert.Contains(temporary, failure.Message);
        Assert.Equal("new", File.ReadAllText(temporary));
    }
}
