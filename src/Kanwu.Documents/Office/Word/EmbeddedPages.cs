using System.Text;
using System.Text.RegularExpressions;
using Kanwu.Documents.Encodings;
using Kanwu.Documents.Markup;
using Kanwu.Documents.Prose;

namespace Kanwu.Documents.Office.Word;

/// <summary>Reads the files that web exports put in a Word file in place of paragraphs, for Word to convert.</summary>
internal static partial class EmbeddedPages
{
    private const string WhyLocked = "it stands in an embedded page: open and save the file in Word first";

    public static void Draw(OfficePackage package, string part, string? story, DrawnText drawn)
    {
        if (ProseOf(package, part) is not { } prose)
        {
            drawn.PassOver($"the embedded file {part} (open and save the document in Word first)");
            return;
        }

        foreach (var line in Lines.Of(prose.Text).Where(line => line.Length > 0))
        {
            drawn.StartParagraph(story);
            for (var i = line.Start; i < line.End; i++)
            {
                if (prose.GapAt(i) is null)
                    drawn.Add(prose.Text[i].ToString(), WhyLocked);
                else
                    drawn.AddMark(DrawnText.Object);
            }

            drawn.EndParagraph();
        }
    }

    private static Passage? ProseOf(OfficePackage package, string part)
    {
        var bytes = Path.GetExtension(part).ToUpperInvariant() switch
        {
            ".HTML" or ".HTM" or ".XHTML" or ".TXT" => package.Bytes(part),
            ".MHT" or ".MHTML" => PageInArchive(package.Bytes(part)),
            _ => null,
        };
        if (bytes is null)
            return null;
        var text = EncodedText.Decode(bytes, declared: DeclaredEncoding.In(bytes, FileFormat.Html)).Text;
        if (!part.EndsWith(".txt", StringComparison.OrdinalIgnoreCase))
            return new HtmlText(text).Passages().Single();
        var prose = new PassageBuilder(text);
        prose.CopyLines(0, text.Length);
        return prose.Take();
    }

    /// <summary>Latin-1 carries any bytes through a string unchanged.</summary>
    private static byte[]? PageInArchive(byte[] archive)
    {
        var page = HtmlSection().Match(Encoding.Latin1.GetString(archive));
        var (headers, body) = (page.Groups["headers"].Value, page.Groups["body"].Value);
        if (!page.Success || headers.Contains("base64", StringComparison.OrdinalIgnoreCase))
            return null;
        if (headers.Contains("quoted-printable", StringComparison.OrdinalIgnoreCase))
            body = Quoted()
                .Replace(body, code => Encoding.Latin1.GetString(Convert.FromHexString(code.Groups["hex"].Value)));
        return Encoding.Latin1.GetBytes(body);
    }

    [GeneratedRegex(
        @"(?<headers>(?:^[\w-]{1,64}:[^\n]*\n){0,4}^Content-Type: *text/html[^\n]*\n(?:[^\r\n]+\r?\n){0,16})\r?\n"
            + @"(?<body>(?s:.*?))(?:^--|\z)",
        RegexOptions.Multiline | RegexOptions.IgnoreCase
    )]
    private static partial Regex HtmlSection();

    [GeneratedRegex(@"=(?:(?<hex>[0-9A-F]{2})|\r?\n)")]
    private static partial Regex Quoted();
}
