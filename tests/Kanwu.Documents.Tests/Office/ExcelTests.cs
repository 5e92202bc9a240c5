using System.Text;
using static Kanwu.Documents.Tests.Office.Packages;

namespace Kanwu.Documents.Tests.Office;

public class ExcelTests
{
    private const string Shared =
        "<si><t>題目</t></si><si><t>作文</t></si><si><r><t>不怕措</t></r><r><rPr><b/></rPr>"
        + "<t>折</t></r><rPh sb='0' eb='1'><t>因該</t></rPh></si>";
    private const string Rows =
        "<row><c t='s'><v>0</v></c><c t='s'><v>1</v></c></row><row r='4'><c r='A4' "
        + "t='s'><v>2</v></c><c r='B4' t='s'><v>2</v></c></row>";

    [Fact]
    public void Findings_name_the_sheet_the_row_and_the_heading() =>
        Assert.Equal(
            ["甲班, row 4, column 題目", "甲班, row 4, column 作文"],
            Document.Open(Excel(Shared, Rows), "a.xlsx").Findings().Select(finding => finding.Place!.ToString())
        );

    [Fact]
    public void Correcting_one_cell_leaves_another_that_shares_its_string()
    {
        var corrected = Document.Open(Excel(Shared, Rows), "a.xlsx", new() { Columns = ["作文"] }).Fix().Bytes;
        Assert.Equal("題目\t作文\n不怕措折\t不怕挫折\n", Document.Open(corrected, "a.xlsx").Text);
        Assert.Empty(Faults(corrected));
    }

    [Fact]
    public void A_string_that_is_corrected_everywhere_is_corrected_in_place_with_its_formatting()
    {
        var strings = Xml(Document.Open(Excel(Shared, Rows), "a.xlsx").Fix().Bytes, "xl/sharedStrings.xml");
        Assert.Equal(["題目", "作文", "不怕挫折因該"], strings.Elements().Select(item => item.Value));
        Assert.Single(strings.Descendants(), element => element.Name.LocalName == "b");
    }

    [Fact]
    public void Inline_text_is_corrected_and_formulas_are_not()
    {
        var rows =
            "<row><c t='inlineStr'><is><t>生態環的措折</t></is></c><c t='str'><f>\"措折\"</f>"
            + "<v>措折</v></c><c t='str'><v>措折</v></c><c><v>7</v></c></row>";
        Assert.Equal(
            "生態環境的挫折\t措折\t挫折\t7\n",
            Document.Open(Document.Open(Excel("", rows), "a.xlsx").Fix().Bytes, "a.xlsx").Text
        );
    }

    [Fact]
    public void The_heading_of_an_Excel_table_is_reported_and_left()
    {
        var corrected = Document.Open(Excel(Shared, Rows, tableRange: "B4:B9"), "a.xlsx").Fix();
        Assert.Equal("作文", Assert.Single(corrected.Skipped).Finding.Place!.ColumnName);
        Assert.Single(corrected.Applied);
    }

    [Fact]
    public void Checks_and_corrects_a_file_saved_by_LibreOffice()
    {
        var original = Proof.Fixture("libreoffice.xlsx");
        var document = Document.Open(original, "a.xlsx", new() { Columns = ["心得"] });
        Assert.Equal([4, 6], document.Findings().Select(finding => finding.Place!.Row!.Value));
        var corrected = document.Fix();
        Assert.Equal(corrected.Text, Document.Open(corrected.Bytes, "a.xlsx").Text);
        Assert.Equal(Faults(original), Faults(corrected.Bytes));
    }

    [Theory]
    [InlineData("xl/styles.xml")]
    [InlineData("xl/worksheets/_rels/sheet1.xml.rels")]
    public void A_part_that_is_listed_and_missing_does_no_harm(string name)
    {
        var parts = Parts(Proof.Fixture("libreoffice.xlsx"));
        parts.Remove(name);
        Assert.NotEmpty(Document.Open(Zip(parts), "a.xlsx").Fix().Applied);
    }

    [Fact]
    public void A_sheet_without_a_part_is_passed_over()
    {
        var parts = Parts(Excel(Shared, Rows));
        var workbook = Encoding.UTF8.GetString(parts["xl/workbook.xml"]);
        parts["xl/workbook.xml"] = Encoding.UTF8.GetBytes(
            workbook.Replace("<sheets>", "<sheets><sheet name='Macro' sheetId='2' r:id=''/>")
        );
        Assert.Equal(2, Document.Open(Zip(parts), "a.xlsx").Findings().Count);
    }

    [Fact]
    public void Saving_keeps_prefixes_carriage_returns_and_the_other_parts()
    {
        var original = Excel(
            "<si><t>上&#13;下</t></si><si><t>措折</t></si>",
            "<row><c t='s'><v>0</v></c><c t='s'><v>1</v></c></row>"
        );
        var corrected = Parts(Document.Open(original, "a.xlsx").Fix().Bytes);
        Assert.Contains(
            "<si><t>上&#xD;下</t></si><si><t>挫折</t></si>",
            Encoding.UTF8.GetString(corrected["xl/sharedStrings.xml"])
        );
        Assert.Equal(
            ["xl/sharedStrings.xml"],
            Parts(original).Where(part => !part.Value.SequenceEqual(corrected[part.Key])).Select(part => part.Key)
        );
    }

    [Fact]
    public void The_results_of_an_array_formula_are_not_checked_and_formulas_are_recalculated()
    {
        const string Result = "<c t='str'><v>措折</v></c>";
        var rows =
            $"<row><c t='str'><f t='array' ref='A1:B2'>C1:D2</f><v>措折</v>"
            + $"</c>{Result}</row><row>{Result}{Result}</row><row>{Result}</row>";
        var corrected = Document.Open(Excel("", rows), "a.xlsx").Fix();
        Assert.Equal(3, Assert.Single(corrected.Applied).Place!.Row);
        Assert.Equal("1", Xml(corrected.Bytes, "xl/workbook.xml").Elements().Last().Attribute("fullCalcOnLoad")?.Value);
        Assert.Empty(Faults(corrected.Bytes));
    }

    [Fact]
    public void An_escaped_line_break_is_read_as_one_and_kept()
    {
        var strings = "<si><t>作文_x000D_\n內容</t></si><si><t>我們都不怕措_x000D_\n折，因該加油。</t></si>";
        var rows = "<row><c t='s'><v>0</v></c></row><row><c t='s'><v>1</v></c></row>";
        var corrected = Document.Open(Excel(strings, rows), "a.xlsx", new() { Columns = ["作文 內容"] }).Fix().Bytes;
        Assert.Equal(
            "我們都不怕挫_x000D_\n折，應該加油。",
            Xml(corrected, "xl/sharedStrings.xml").Elements().Last().Value
        );
    }

    [Fact]
    public void A_cell_that_points_past_the_strings_is_called_damaged() =>
        Proof.AssertRefused("damaged", () => Document.Open(Excel("", Rows), "a.xlsx"));
}
