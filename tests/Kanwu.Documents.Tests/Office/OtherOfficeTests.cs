using System.Text;
using static Kanwu.Documents.Tests.Office.Packages;

namespace Kanwu.Documents.Tests.Office;

/// <summary>PowerPoint, OpenDocument and Word 97.</summary>
public class OtherOfficeTests
{
    [Theory]
    [InlineData("libreoffice.pptx", FileFormat.PowerPoint, "slide 1|notes of slide 1|slide 2")]
    [InlineData("libreoffice.odt", FileFormat.OpenDocumentText, "|footnotes|endnotes|text box|header|footer")]
    [InlineData("libreoffice.doc", FileFormat.Word97, "|footnotes|header or footer|endnotes|text box")]
    public void Every_part_is_checked_whatever_the_file_is_called(string name, FileFormat format, string parts)
    {
        var document = Document.Open(Proof.Fixture(name), "-");
        Assert.Equal(format, document.Format);
        Assert.Equal(
            parts.Split('|').Order(),
            document.Findings().Select(finding => finding.Place!.Part ?? "").Distinct().Order()
        );
    }

    [Theory]
    [InlineData("libreoffice.odt")]
    [InlineData("libreoffice.doc")]
    public void A_converted_file_has_the_findings_of_its_original(string name) =>
        Assert.Equal(Contexts("libreoffice.docx"), Contexts(name));

    [Fact]
    public void A_web_page_that_is_called_doc_is_read_as_one() =>
        Assert.Equal("<p>挫折", Document.Open(Encoding.UTF8.GetBytes("<p>措折"), "a.doc").Fix().Text);

    [Fact]
    public void A_Word_97_file_is_not_corrected() =>
        Proof.AssertRefused("save it as .docx", () => Document.Open(Proof.Fixture("libreoffice.doc"), "a.doc").Fix());

    [Theory]
    [InlineData("libreoffice.pptx")]
    [InlineData("libreoffice.odt")]
    public void Only_the_corrected_characters_change(string name)
    {
        var original = Proof.Fixture(name);
        var document = Document.Open(original, name);
        var corrected = document.Apply(document.Findings().Where(finding => finding.Finding.Original == "措折"));
        Assert.NotEmpty(corrected.Applied);
        Assert.Equal(corrected.Text, Document.Open(corrected.Bytes, name).Text);
        Assert.Equal(Content(original), Content(corrected.Bytes));
    }

    [Fact]
    public void OpenDocument_keeps_its_type_first_and_stored()
    {
        var corrected = Document.Open(Proof.Fixture("libreoffice.odt"), "a.odt").Fix().Bytes;
        Assert.Equal("mimetypeapplication/vnd.oasis.opendocument.text", Encoding.ASCII.GetString(corrected, 30, 47));
    }

    [Theory]
    [InlineData(
        "&amp;&#x20BB7;\r\n福<span>物</span>生<![CDATA[&措折]]>",
        "&amp;&#x20BB7;\r\n服<span>務</span>生<![CDATA[&挫折]]>"
    )]
    [InlineData(
        "&#25514;折，生態環<bookmark/>的，們<tab/>們，們<date>一</date>們",
        "挫折，生態環境<bookmark/>的，們<tab/>們，們<date>一</date>們"
    )]
    public void A_correction_finds_its_place_among_references_and_markup(string written, string corrected)
    {
        var file = Zip(new() { ["content.xml"] = Encoding.UTF8.GetBytes($"<d>\r\n<p>{written}</p></d>") });
        var content = Parts(Document.Open(file, "a.odt").Fix().Bytes)["content.xml"];
        Assert.Equal($"<d>\r\n<p>{corrected}</p></d>", Encoding.UTF8.GetString(content));
    }

    private static IEnumerable<string> Contexts(string name) =>
        Document
            .Open(Proof.Fixture(name), name)
            .Findings()
            .Select(finding => finding.Context.Trim())
            .Order(StringComparer.Ordinal);

    private static IEnumerable<(string, string)> Content(byte[] package) =>
        Parts(package).Select(part => (part.Key, Encoding.UTF8.GetString(part.Value).Replace('挫', '措')));
}
