namespace Kanwu.Documents.Tests.Formats;

public class DelimitedTextTests
{
    [Theory]
    [InlineData("姓名,作文\n小明,不怕措折\n", 2)]
    [InlineData("姓名;作文\r\n小明;好,很好,不怕措折\r\n小華;好\r\n", 2)]
    [InlineData("姓名\t作文\n小明\t不怕措折", 2)]
    [InlineData("sep=;\n姓名;作文\n小明;不怕措折", 2)]
    [InlineData("三年二班,\n\n,\n姓名,作文\n\n小明,不怕措折\n", 6)]
    [InlineData("三年二班, 第一次\n座號;姓名;作文\n1;小明;不怕措折\n", 3)]
    [InlineData("\"姓名\", \"作文\"\n\"小\n華\",好\n小明, \"他說\"\"好\"\",\n不怕措折\"\n", 3)]
    public void Findings_name_the_row_and_the_heading(string text, int row)
    {
        foreach (
            var options in new DocumentOptions[]
            {
                new(),
                new() { Columns = ["作文"] },
            }
        )
        {
            Assert.Equal(
                new Place { Row = row, ColumnName = "作文" },
                Assert.Single(Document.FromText(text, FileFormat.Csv, options).Findings()).Place
            );
            Proof.AssertFixes(text, FileFormat.Csv, options);
        }
    }

    [Theory]
    [InlineData("Essay")]
    [InlineData("essay")]
    [InlineData("B")]
    [InlineData("2")]
    public void A_column_is_picked_by_heading_letter_or_number(string column) =>
        Proof.AssertFixes("Name,Essay,Note\n厝折,措折,厝折\n", FileFormat.Csv, new() { Columns = [column] });

    [Fact]
    public void Peoples_names_are_checked_only_when_asked_for()
    {
        Proof.AssertFixes("學生姓名,作文\n林厝折,措折\n", FileFormat.Csv);
        Proof.AssertFixes("學生姓名,作文\n林措折,厝折\n", FileFormat.Csv, new() { Columns = ["學生姓名"] });
    }

    [Fact]
    public void An_unknown_column_is_refused_with_the_headings() =>
        Proof.AssertRefused("no column '作業': the headings are 姓名, 作文", () =>
            Document.FromText("姓名,作文\n甲,乙", FileFormat.Csv, new() { Columns = ["作業"] })
        );

    [Fact]
    public void A_table_without_headings_names_columns_by_letter() =>
        Assert.Equal(
            "row 1, column B",
            Document.FromText("1,不怕措折。\n2,好。", FileFormat.Csv).Findings()[0].Place!.ToString()
        );

    [Fact]
    public void Each_row_is_a_document_and_cells_never_join() =>
        Assert.Equal(["不怕措\n折。", "甲\n乙"], Document.FromText("不怕措,折。\n甲,乙", FileFormat.Csv).Passages());

    [Fact]
    public void A_stray_quote_hides_no_row() =>
        Assert.Equal(
            [1, 2],
            Document
                .FromText("\"好\"的措折\t\"甲\n措折\t乙", FileFormat.Tsv)
                .Findings()
                .Select(finding => finding.Place!.Row!.Value)
        );

    [Fact]
    public void A_replacement_never_changes_the_shape_of_the_table()
    {
        var corrected = Proof.Replace("措折,\"措折\"", FileFormat.Csv, "甲,\"乙");
        Assert.Equal("措折,\"甲,\"\"乙\"", corrected.Text);
        Assert.Contains("quotes", Assert.Single(corrected.Skipped).Reason);
    }
}
