using static Kanwu.Documents.Tests.Office.Packages;

namespace Kanwu.Documents.Tests.Office;

public class ExcelTests
{
    private const string Shared = "<si><t>題目</t></si><si><t>作文</t></si><si><r><t>不怕措</t></r><r><rPr><b/></rPr><t>折</t></r><rPh sb='0' eb='1'><t>因該</t></rPh></si>";
    private const string Rows = "<row><c t='s'><v>0</v></c><c t='s'><v>1</v></c></row><row r='4'><c r='A4' t='s'><v>2</v></c><c r='B4' t='s'><v>2</v></c></row>";

    [Fact]
    public void Findings_name_the_sheet_the_row_and_the_heading() => Assert.Equal(
        ["甲班, row 4, column 題目", "甲班, row 4, column 作文"],
        Document.Open(Excel(Shared, Rows), "a.xlsx").Findings().Select(finding => finding.Place!.ToString()));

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
        var rows = "<row><c t='inlineStr'><is><t>生態環的措折</t></is></c><c t='str'><f>\"措折\"</f><v>措折</v></c><c t='str'><v>措折</v></c><c><v>7</v></c></row>";
        Assert.Equal("生態環境的挫折\t措折\t挫折\t7\n", Document.Open(Document.Open(Excel("", rows), "a.xlsx").Fix().Bytes, "a.xlsx").Text);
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

    [Fact]
    public void A_cell_that_points_past_the_strings_is_called_damaged() =>
        Proof.AssertRefused("damaged", () => Document.Open(Excel("", Rows), "a.xlsx"));
}
