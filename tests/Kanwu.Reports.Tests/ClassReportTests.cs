using AngleSharp.Dom;
using AngleSharp.Html.Parser;
using CsCheck;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Spreadsheet;
using DocumentFormat.OpenXml.Validation;

namespace Kanwu.Reports.Tests;

public class ClassReportTests
{
    private static readonly Checker Checker = PairsMethod.Checker(
        ("措", "挫"),
        ("因該", "應該"),
        ("們們", "們"),
        ("𠀀", "𠀁"),
        ("啊啊", "")
    );

    [Fact]
    public void Essays_are_in_seat_order_with_errors_per_hundred_characters()
    {
        var page = PageOf(("10.txt", "我們都不怕措折，好不好？ OK"), ("2.txt", "很好。"));
        var rows = page.QuerySelectorAll(".essays tbody tr")
            .Select(row => string.Join('|', row.Children.Select(cell => cell.TextContent)));
        Assert.Equal(["2.txt|2|0|0.0", "10.txt|10|1|10.0"], rows);
        Assert.Equal(["措挫"], Texts(page, ".prose ruby"));
    }

    [Fact]
    public void The_chart_counts_a_pair_of_characters_and_shows_its_words()
    {
        var page = PageOf(("a", "我們因該努力，不怕措折。"), ("b", "他遇到措折。他很措敗。"));
        Assert.Equal(["措折 → 挫折", "措敗 → 挫敗", "因該 → 應該"], Texts(page, ".sound th span"));
        Assert.Equal(["3", "1"], Texts(page, ".sound td"));
    }

    [Fact]
    public void An_exercise_has_one_mistake_and_no_sentence_comes_twice()
    {
        var page = PageOf(
            ("a", "大家好。我們因該努力，不怕措折。再見。"),
            ("b", "他遇到措折。"),
            ("c", "你因該早點睡覺。")
        );
        Assert.Equal(
            ["我們該努力，不怕挫折。（因／應）", "他遇到折。（挫／措）", "你因該早點睡覺。"],
            Texts(page, ".practice li")
        );
        Assert.Equal(["應", "挫", "應"], Texts(page, ".answers b"));
    }

    [Theory]
    [InlineData("我們這學期不怕措折。", "zh-Hant", "班級錯別字報告")]
    [InlineData("我们这学期不怕措折。", "zh-Hans", "班级错别字报告")]
    public void The_page_is_in_the_script_of_the_essays(string text, string tag, string title)
    {
        var page = PageOf(("a", text));
        Assert.Equal((tag, title), (page.DocumentElement.GetAttribute("lang"), page.Title));
    }

    [Fact]
    public void Names_and_essays_stay_text_and_the_page_loads_nothing()
    {
        const string Hostile = "\"><script>alert(1)</script><img src=x>{0}";
        var page = PageOf((Hostile, $"不怕措折{Hostile}"));
        Assert.Empty(page.QuerySelectorAll("script, img, link, [src], a:not([href^='#'])"));
        Assert.Equal([Hostile], Texts(page, ".essay h2"));
    }

    [Fact]
    public void The_workbook_is_valid_and_a_cell_that_starts_with_an_equals_sign_stays_text()
    {
        using var book = SpreadsheetDocument.Open(
            new MemoryStream(ReportOf(("=1+1", "=措折\a好")).ToWorkbook()),
            isEditable: false
        );
        Assert.Empty(new OpenXmlValidator().Validate(book).Select(error => error.Description));
        var cells = book.WorkbookPart!.WorksheetParts.SelectMany(part => part.Worksheet!.Descendants<Cell>()).ToList();
        Assert.DoesNotContain(cells, cell => cell.CellFormula is not null);
        Assert.Equal(
            3,
            cells.Count(cell => cell.InnerText.StartsWith('=') && cell.DataType?.Value == CellValues.InlineString)
        );
        Assert.Contains(cells, cell => cell.DataType is null && cell.InnerText == "33.33");
    }

    [Fact]
    public void Any_essay_is_shown_whole() =>
        Gen.OneOf("措", "折", "因該", "們們", "啊啊", "𠀀", "😀", "。", "，", "」", "<", "&", "很好很好很好")
            .Array[0, 40]
            .Select(parts => $"{string.Concat(parts)}完")
            .Sample(
                text =>
                {
                    var prose = PageOf(("a", text)).QuerySelector(".prose")!;
                    prose.QuerySelectorAll("rt").ToList().ForEach(correction => correction.Remove());
                    Assert.Equal(text, prose.TextContent);
                },
                seed: "0N0XIzNsQ0O2",
                iter: 100,
                threads: 1
            );

    private static ClassReport ReportOf(params (string Name, string Text)[] files) =>
        new(
            files.SelectMany(file =>
                Essay.In(file.Name, Documents.Document.FromText(file.Text).CheckPassages(Checker))
            ),
            Checker
        );

    private static IDocument PageOf(params (string Name, string Text)[] files) =>
        new HtmlParser().ParseDocument(ReportOf(files).ToHtml());

    private static IEnumerable<string> Texts(IDocument page, string selector) =>
        page.QuerySelectorAll(selector).Select(element => element.TextContent.Trim());
}
