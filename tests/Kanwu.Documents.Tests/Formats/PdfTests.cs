using System.IO.Compression;
using System.Text;
using Kanwu.Documents.Pdf;

namespace Kanwu.Documents.Tests.Formats;

public class PdfTests
{
    [Theory]
    [InlineData("libreoffice.pdf")]
    [InlineData("chromium-vertical.pdf")]
    public void Findings_name_their_page_and_a_word_may_wrap(string name)
    {
        var document = Document.Open(Proof.Fixture(name), name);
        Assert.Contains("措\n折", document.Text);
        Assert.Equal(
            [("措折", 1), ("福物生", 2)],
            document.Findings().Select(finding => (finding.Finding.Original, finding.Place!.Page!.Value))
        );
    }

    [Fact]
    public void Says_why_it_cannot_be_corrected()
    {
        var document = Document.Open(Proof.Fixture("libreoffice.pdf"), "a.pdf");
        Assert.False(document.CanApply);
        Proof.AssertRefused("the file that it was made from", () => document.Fix());
    }

    [Fact]
    public void Radicals_are_read_as_the_characters_that_they_look_like() =>
        Assert.Equal("一人龠民長好", string.Concat("\u2F00\u2F08\u2FD5\u2EA0\u2ED1好".Select(Radicals.ToCharacter)));

    [Fact]
    public void A_page_that_inflates_past_the_limit_is_refused()
    {
        var content = new MemoryStream();
        using (var zlib = new ZLibStream(content, CompressionLevel.Fastest, leaveOpen: true))
        {
            var megabyte = new byte[1 << 20];
            for (var i = 0; i <= Limits.PdfStreamBytes >> 20; i++)
                zlib.Write(megabyte);
        }

        var opening =
            "%PDF-1.4\n1 0 obj\n<</Type/Catalog/Pages 2 0 R>>\nendobj\n2 0 obj\n"
            + "<</Type/Pages/Kids[3 0 R]/Count 1>>\nendobj\n"
            + $"3 0 obj\n<</Type/Page/Parent 2 0 R/MediaBox[0 0 9 9]/Contents 4 0 R>>\nendobj\n4 0 "
            + $"obj\n<</Filter/FlateDecode/Length {content.Length}>>\nstream\n";
        byte[] pdf =
        [
            .. Encoding.ASCII.GetBytes(opening),
            .. content.ToArray(),
            .. "\nendstream\nendobj\ntrailer\n<</Root 1 0 R/Size 5>>\nstartxref\n0\n%%EOF"u8,
        ];
        Proof.AssertRefused("limit of 128 MB", () => Document.Open(pdf, "a.pdf"));
    }
}
