using System.Xml.Linq;
using CsCheck;
using Kanwu.Documents.Office.Word;
using static Kanwu.Documents.Tests.Office.Packages;

namespace Kanwu.Documents.Tests.Office;

public class WordTests
{
    private const string Teacher = "w:author='老師' w:date='2024-05-01T08:00:00Z'";

    [Fact]
    public void A_correction_is_a_tracked_change_with_its_reason_as_a_comment()
    {
        var corrected = Open(
                $"<w:p>{Run("不怕")}{Run("措", "<w:b/>")}<w:proofErr w:type='spellEnd'/>{Run("折。")}</w:p>"
            )
            .Fix()
            .Bytes;
        var paragraph = Xml(corrected).Descendants(W + "p").Single();
        Assert.Equal(
            ["r 不怕", "commentRangeStart ", "del 措", "ins 挫", "commentRangeEnd ", "r ", "proofErr ", "r 折。"],
            paragraph.Elements().Select(element => $"{element.Name.LocalName} {element.Value}")
        );
        Assert.Single(paragraph.Element(W + "ins")!.Descendants(W + "b"));
        Assert.Equal("措折 → 挫折", Xml(corrected, "word/comments.xml").Value);
        Assert.Empty(Faults(corrected));
    }

    [Fact]
    public void Without_tracking_only_the_text_changes()
    {
        var body = $"<w:p>{Run("那位福")}{Run("物生", "<w:i/>")}</w:p>";
        var corrected = Open(body).Fix(track: false).Bytes;
        Assert.Equal(["那位服", "務生"], Xml(corrected).Descendants(W + "r").Select(run => run.Value));
        Assert.Equal(Parts(Word(body)).Keys.Order(), Parts(corrected).Keys.Order());
    }

    [Fact]
    public void Deleted_text_field_codes_and_ruby_readings_are_not_checked() =>
        Assert.Equal(
            ["不怕措折"],
            Open(
                    $"<w:p>{Run("不怕")}<w:del w:id='1' {Teacher}><w:r><w:delText>因該</w:delText></w:r>"
                        + $"</w:del><w:moveFrom w:id='2' {Teacher}>{Run("因該")}</w:moveFrom>"
                        + $"<w:r><w:instrText>REF 因該</w:instrText></w:r><w:r><w:ruby>"
                        + $"<w:rt>{Run("ㄘㄨㄛˋ")}</w:rt>"
                        + $"<w:rubyBase>{Run("措")}</w:rubyBase></w:ruby></w:r>{Run("折")}</w:p>"
                )
                .Passages()
        );

    [Fact]
    public void Tabs_breaks_and_paragraphs_divide_words() =>
        Assert.Empty(
            Open(
                    $"<w:p><w:r><w:t>措</w:t><w:tab/><w:t>折措</w:t><w:br/>"
                        + $"<w:t>折。措</w:t></w:r></w:p><w:p>{Run("折。")}</w:p>"
                )
                .Findings()
        );

    [Fact]
    public void Rejecting_the_changes_restores_the_document_and_accepting_them_corrects_it()
    {
        var text = Gen.OneOf(
                "措",
                "折",
                "措折",
                "福物",
                "生",
                "生態環",
                "的",
                "們",
                "們們",
                "園公",
                "华民国",
                "。",
                "a ",
                "𠮷"
            )
            .Array[1, 4]
            .Select(string.Concat);
        var formats = Gen.OneOf("", "<w:b/>", $"<w:i/><w:rPrChange w:id='#' {Teacher}><w:rPr/></w:rPrChange>");
        var run = Gen.Select(
            text,
            text,
            formats,
            Gen.OneOf("", "<w:tab/>", "<w:lastRenderedPageBreak/>"),
            (a, b, format, between) =>
                $"<w:r><w:rPr>{format}</w:rPr><w:t "
                + $"xml:space='preserve'>{a}</w:t>{between}<w:t xml:space='preserve'>{b}</w:t></w:r>"
        );
        var wrappers = Gen.OneOf(
            "{0}",
            "{0}",
            $"<w:ins w:id='#' {Teacher}>{{0}}</w:ins>",
            $"<w:moveTo w:id='#' {Teacher}>{{0}}</w:moveTo>",
            "<w:hyperlink w:anchor='a'>{0}</w:hyperlink>",
            "<w:sdt><w:sdtContent>{0}</w:sdtContent></w:sdt>",
            $"{{0}}<w:del w:id='#' {Teacher}><w:r><w:delText>刪</w:delText></w:r></w:del>"
        );
        var wrapped = Gen.Select(wrappers, run.Array[1, 2], (wrapper, runs) =>
            wrapper.Replace("{0}", string.Concat(runs))
        );
        var paragraphs = wrapped.Array[1, 4].Select(string.Concat);
        var random = new PCG(1, 1);
        for (var round = 0; round < Fuzzing.Rounds(50); round++)
        {
            var content = paragraphs.Generate(random, null, out _);
            var original = Word(
                $"<w:p>{string.Concat(content.Split('#').Select((piece, id) => id == 0 ? piece : id + piece))}</w:p>"
            );
            var document = Document.Open(original, "a.docx");
            var (tracked, direct) = (document.Fix(), document.Fix(track: false));
            Assert.Empty(Faults(tracked.Bytes));
            Assert.Equal(Rejected(original), Rejected(tracked.Bytes));
            Assert.Equal(Proof.Checker.Fix(document.Text), Document.Open(tracked.Bytes, "a.docx").Text);
            Assert.Equal(tracked.Text, Document.Open(direct.Bytes, "a.docx").Text);
            Assert.Equal(tracked.Applied.Count, Xml(tracked.Bytes).Descendants(W + "commentReference").Count());
        }
    }

    [Fact]
    public void Checks_and_corrects_every_part_of_a_file_saved_by_LibreOffice()
    {
        var original = Proof.Fixture("libreoffice.docx");
        var document = Document.Open(original, "a.docx");
        Assert.Equal(
            [null, "text box", "header", "footer", "footnotes", "endnotes"],
            document.Findings().Select(finding => finding.Place!.Part).Distinct()
        );

        var corrected = document.Fix();
        Assert.Empty(Document.Open(corrected.Bytes, "a.docx").Findings());
        Assert.Equal(Faults(original), Faults(corrected.Bytes));
        Assert.Equal(Rejected(original), Rejected(corrected.Bytes));
        Assert.Equal(corrected.Applied.Count + 1, Xml(corrected.Bytes, "word/comments.xml").Elements().Count());
        Assert.Equal(corrected.Applied.Count + 1, Xml(corrected.Bytes).Descendants(W + "commentReference").Count());
        Assert.Equal(Parts(original)["word/styles.xml"], Parts(corrected.Bytes)["word/styles.xml"]);
    }

    [Fact]
    public void Both_copies_of_a_text_box_are_corrected_for_one_finding()
    {
        var document = Document.Open(Proof.Fixture("libreoffice.docx"), "a.docx");
        Assert.Single(document.Findings(), finding => finding.Place!.Part == "text box");
        Assert.Equal(
            ["方塊裡的挫折。", "方塊裡的挫折。"],
            Xml(document.Fix(track: false).Bytes).Descendants(W + "txbxContent").Select(box => box.Value)
        );
    }

    [Fact]
    public void A_strict_file_stays_strict()
    {
        var parts = Parts(Word($"<w:p>{Run("措折")}</w:p>"))
            .ToDictionary(
                part => part.Key,
                part =>
                    System.Text.Encoding.UTF8.GetBytes(
                        System
                            .Text.Encoding.UTF8.GetString(part.Value)
                            .Replace(W.NamespaceName, "http://purl.oclc.org/ooxml/wordprocessingml/main")
                            .Replace(
                                "http://schemas.openxmlformats.org/officeDocument/2006/relationships",
                                "http://purl.oclc.org/ooxml/officeDocument/relationships"
                            )
                    )
            );
        var corrected = Document.Open(Zip(parts), "a.docx").Fix().Bytes;
        Assert.Equal("挫折\n", Document.Open(corrected, "a.docx").Text);
        Assert.DoesNotContain(Parts(corrected).Values, part => part.AsSpan().IndexOf("wordprocessingml/2006"u8) >= 0);
    }

    [Fact]
    public void Tracked_changes_give_sentences_as_written_and_as_corrected() =>
        Assert.Equal(
            [("今天很好。", "今天很好。"), ("我不怕措折！", "我不怕挫折！"), ("好，走吧", "好。走吧")],
            TrackedChanges.Sentences(
                Word(
                    $"<w:p>{Run("今天很好。")}{Change("", "整句是加的。")}{Run("我不怕")}{Change("措", "挫")}{Run("折！好")}"
                        + $"{Change("，", "。")}{Run("走吧")}</w:p><w:p>{Run("English.")}</w:p>"
                )
            )
        );

    [Fact]
    public void A_truncated_file_is_called_damaged() =>
        Proof.AssertRefused("damaged", () => Document.Open(Proof.Fixture("libreoffice.docx")[..3000], "a.docx"));

    [Fact]
    public void Nesting_past_the_limit_is_refused() =>
        Proof.AssertRefused("nested", () =>
            Open(
                string.Concat(
                    Enumerable
                        .Repeat("<w:tbl><w:tr><w:tc>", 20_000)
                        .Concat(Enumerable.Repeat("</w:tc></w:tr></w:tbl>", 20_000))
                )
            )
        );

    [Fact]
    public void A_file_that_unzips_past_the_limit_is_refused()
    {
        var parts = Parts(Word("<w:p/>"));
        parts["word/document.xml"] = new byte[Limits.UnzippedXmlBytes + 1];
        Proof.AssertRefused("limit of 128 MB", () => Document.Open(Zip(parts), "a.docx"));
    }

    private static Document Open(string body) => Document.Open(Word(body), "a.docx");

    private static string Run(string text, string format = "") =>
        $"<w:r><w:rPr>{format}</w:rPr><w:t>{text}</w:t></w:r>";

    private static string Change(string deleted, string inserted) =>
        $"<w:del w:id='1' {Teacher}><w:r><w:delText>{deleted}</w:delText></w:r>"
        + $"</w:del><w:ins w:id='2' {Teacher}>{Run(inserted)}</w:ins>";

    /// <summary>
    /// Each character that is left when Kanwu's changes are rejected, with its formatting and all that encloses it.
    /// </summary>
    private static List<string> Rejected(byte[] package) =>
        [
            .. from text in Xml(package).Descendants()
            where text.Name.LocalName is "t" or "delText" or "tab" && !text.Ancestors(W + "ins").Any(IsOurs)
            let enclosing = text.Ancestors()
                .Where(ancestor => !IsOurs(ancestor))
                .Select(ancestor => ancestor.Name.LocalName)
            let format = text.Parent!.Elements(W + "rPr").Descendants().Select(property => property.Name.LocalName)
            from character in text.Value.DefaultIfEmpty('\t')
            select $"{(int)character:X} {string.Join(' ', enclosing.Concat(format))}",
        ];

    private static bool IsOurs(XElement element) => element.Attribute(W + "author")?.Value == "Kanwu";
}
