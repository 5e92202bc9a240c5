using System.Text;
using System.Xml.Linq;
using static Kanwu.Documents.Tests.Office.Packages;

namespace Kanwu.Documents.Tests.Office;

/// <summary>What Word, WPS and web exports write beyond plain runs.</summary>
public class RealWorldWordTests
{
    private const string Compatibility = "xmlns:mc='http://schemas.openxmlformats.org/markup-compatibility/2006'";
    private const string Guide = @"EQ \* jc2 \o\ad(\s\up 11(jìng),";

    [Fact]
    public void The_character_under_a_phonetic_field_is_read()
    {
        var document = Open(Paragraph(Run("生態環"), Field(Guide, "境)"), Run("的事")));
        Assert.Equal("生態環境的事\n", document.Text);
        Assert.Empty(document.Findings());
    }

    [Fact]
    public void A_mistake_under_a_phonetic_field_is_reported_and_left() =>
        Assert.Contains("field", Assert.Single(Open(Paragraph(Field(Guide, "措)"), Run("折"))).Fix().Skipped).Reason);

    [Theory]
    [InlineData("<w:r><w:pict/></w:r>", "們\uFFFC們")]
    [InlineData("<w:r><w:futureThing/></w:r>", "們\uFFFC們")]
    [InlineData("<w:fldSimple w:instr='SYMBOL 183'/>", "們\uFFFC們")]
    [InlineData(
        $"<w:r><mc:AlternateContent {Compatibility}><mc:Choice><symEx/></mc:Choice>"
            + $"<mc:Fallback><w:t>②</w:t></mc:Fallback></mc:AlternateContent></w:r>",
        "們②們"
    )]
    public void What_is_shown_between_two_characters_keeps_them_apart(string between, string text)
    {
        var document = Open(Paragraph(Run("們"), between, Run("們")));
        Assert.Equal($"{text}\n", document.Text);
        Assert.Empty(document.Findings());
    }

    [Fact]
    public void Text_in_a_smart_tag_is_corrected() =>
        Assert.Equal(
            "挫折\n",
            Reopened(Open(Paragraph($"<w:smartTag w:element='date'>{Run("措折")}</w:smartTag>")).Fix()).Text
        );

    [Fact]
    public void Struck_and_hidden_text_is_not_prose()
    {
        var document = Open(
            Paragraph(Run("因該", "<w:strike/>"), Run("因該", "<w:vanish/>"), Run("好", "<w:strike w:val='0'/>"))
        );
        Assert.Equal("好\n", document.Text);
        Assert.Contains("hidden text", document.Omission);
    }

    [Theory]
    [InlineData("../NULL")]
    [InlineData("media/gone.png")]
    [InlineData("http://[ not an address")]
    public void A_dangling_link_does_no_harm_and_is_kept(string target)
    {
        var original = WithLink(Word(Paragraph(Run("措折"))), "image", target);
        var corrected = Document.Open(original, "a.docx").Fix(track: false);
        Assert.Equal("挫折\n", Reopened(corrected).Text);
        var untouched = Parts(original).Where(part => part.Key != "word/document.xml");
        Assert.All(untouched, part => Assert.Equal(part.Value, Parts(corrected.Bytes)[part.Key]));
    }

    [Theory]
    [InlineData("page.html", "<p>怕<b>措</b>折</p>")]
    [InlineData(
        "page.mht",
        "MIME-Version: 1.0\n\n--x\nContent-Type: text/html;\n charset=utf-8\n"
            + "Content-Transfer-Encoding: quoted-printable\n\n<p id=3Da>=E6=80=\n=95措折</p>\n--x--"
    )]
    public void An_embedded_page_is_checked_and_left(string name, string content)
    {
        var document = WithChunk(name, content);
        Assert.Equal("怕措折\n", document.Text);
        Assert.Contains("embedded page", Assert.Single(document.Fix().Skipped).Reason);
    }

    [Fact]
    public void An_embedded_file_of_another_kind_is_named() =>
        Assert.Contains("old.rtf", WithChunk("old.rtf", @"{\rtf1}").Omission);

    [Fact]
    public void A_bound_control_is_reported_and_left() =>
        Assert.Contains(
            "properties",
            Assert
                .Single(
                    Open(Control("<w:dataBinding w:xpath='/a'/>", Paragraph(Run("措折")))).Fix(track: false).Skipped
                )
                .Reason
        );

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void No_comment_stands_in_a_plain_text_control(bool isInline)
    {
        var body = isInline
            ? Paragraph(Control("<w:text/>", Run("措折")))
            : Control("<w:text/>", Paragraph(Run("措折"))) + Paragraph(Run("好"));
        var corrected = Open(body).Fix().Bytes;
        Assert.Empty(Assert.Single(Xml(corrected).Descendants(W + "commentReference")).Ancestors(W + "sdt"));
        Assert.Empty(Faults(corrected));
    }

    [Fact]
    public void The_older_copy_of_a_text_box_is_corrected_however_its_runs_are_split()
    {
        var shown =
            $"<mc:Choice><w:drawing><w:txbxContent>{Paragraph(Run("那位福物生"))}</w:txbxContent></w:drawing></mc:Choice>";
        var older =
            $"<mc:Fallback><w:pict>"
            + $"<w:txbxContent>{Paragraph(Run("那位福"), Run("物生"))}</w:txbxContent></w:pict></mc:Fallback>";
        var corrected = Open(
                Paragraph($"<w:r><mc:AlternateContent {Compatibility}>{shown}{older}</mc:AlternateContent></w:r>")
            )
            .Fix(track: false);
        Assert.Equal(
            ["那位服務生", "那位服務生"],
            Xml(corrected.Bytes).Descendants(W + "txbxContent").Select(box => box.Value)
        );
    }

    [Fact]
    public void Chinese_in_a_chart_is_named()
    {
        var parts = Parts(Word("<w:p/>"));
        parts["word/charts/chart1.xml"] = Encoding.UTF8.GetBytes("<chart><t>措折</t></chart>");
        Assert.Contains("charts", Document.Open(Zip(parts), "a.docx").Omission);
    }

    private static Document Open(string body) => Document.Open(Word(body), "a.docx");

    private static Document Reopened(CorrectedDocument corrected) => Document.Open(corrected.Bytes, "a.docx");

    private static string Paragraph(params string[] content) => $"<w:p>{string.Concat(content)}</w:p>";

    private static string Run(string text, string format = "") =>
        $"<w:r><w:rPr>{format}</w:rPr><w:t>{text}</w:t></w:r>";

    private static string Control(string properties, string content) =>
        $"<w:sdt><w:sdtPr>{properties}</w:sdtPr><w:sdtContent>{content}</w:sdtContent></w:sdt>";

    private static string Field(params string[] code) =>
        "<w:r><w:fldChar w:fldCharType='begin'/></w:r>"
        + string.Concat(code.Select(piece => $"<w:r><w:instrText>{piece}</w:instrText></w:r>"))
        + "<w:r><w:fldChar w:fldCharType='end'/></w:r>";

    private static Document WithChunk(string name, string content)
    {
        var parts = Parts(WithLink(Word($"<w:altChunk xmlns:r='{Relationships}' r:id='link'/>"), "aFChunk", name));
        parts[$"word/{name}"] = Encoding.UTF8.GetBytes(content);
        return Document.Open(Zip(parts), "a.docx");
    }

    private static byte[] WithLink(byte[] package, string kind, string target)
    {
        XNamespace links = "http://schemas.openxmlformats.org/package/2006/relationships";
        XAttribute[] link = [new("Id", "link"), new("Type", $"{Relationships}/{kind}"), new("Target", target)];
        var list = new XElement(links + "Relationships", new XElement(links + "Relationship", link));
        var parts = Parts(package);
        parts["word/_rels/document.xml.rels"] = Encoding.UTF8.GetBytes(list.ToString());
        return Zip(parts);
    }
}
