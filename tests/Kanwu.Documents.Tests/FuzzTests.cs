using System.Text;
using Kanwu.Documents.Tests.Office;

namespace Kanwu.Documents.Tests;

/// <summary>
/// Whatever the input, a document is refused with a <see cref="KanwuException"/> or keeps every promise.
/// </summary>
public class FuzzTests
{
    private static readonly string[] Words =
    [
        "措折",
        "措",
        "折",
        "生態環的",
        "們們",
        "华民国",
        "好",
        "。",
        "，",
        " ",
        "\t",
        "\n",
        "\r\n",
        "\n\n",
        "\r",
        "𠮷",
        "😀",
        "a",
        "1",
        "\uFEFF",
        "\u200B",
        "# kanwu:ignore",
    ];
    private static readonly string[] Tags =
    [
        "<p>",
        "</p>",
        "<b>",
        "</b>",
        "<a title=\"",
        "<img alt=",
        "\">",
        "'",
        ">",
        "<",
        "</",
        "<!--",
        "-->",
        "<!",
        "<?",
        "<script>",
        "</script>",
        "<title>",
        "</title>",
        "<code>",
        "</code>",
        "<rt>",
        "&amp;",
        "&#25514;",
        "&#x20BB7;",
        "&#10;",
        "&",
        ";",
        "\0",
    ];
    private static readonly string[] Escapes =
    [
        "\\n",
        "\\\"",
        "\\\\",
        "\\u63aa",
        "\\ud842",
        "{",
        "}",
        "%s",
        "http://a/",
    ];

    public static TheoryData<FileFormat, string, string[]> Grammars { get; } =
        new()
        {
            { FileFormat.Text, "@", ["　", "一、", "// kanwu:off", "// kanwu:on", "# kanwu:ignore-next-line"] },
            {
                FileFormat.Markdown,
                "@",
                [
                    .. Tags,
                    "**",
                    "*",
                    "_",
                    "~~",
                    "`",
                    "```",
                    "$",
                    "[",
                    "]",
                    "](",
                    ")",
                    "![",
                    "[^1]",
                    "[^1]: ",
                    "[a]: ",
                    "> ",
                    "- ",
                    "1. ",
                    "# ",
                    "|",
                    "\n|-|-|\n",
                    "\\",
                    "    ",
                    "===",
                    "\"",
                ]
            },
            { FileFormat.Markdown, "---\na: @\n@\n---\n@", [": ", "- ", "{", ",", "\"", "=", "#", "[", "slug: "] },
            { FileFormat.Html, "@", Tags },
            { FileFormat.Srt, "1\n00:00:01,000 --> 00:00:02,000\n@", [.. Tags, "{\\an8}", "{\\", "\n0 --> 1\n"] },
            { FileFormat.WebVtt, "WEBVTT\n\n00:01.000 --> 00:02.000\n@", [.. Tags, "NOTE ", "\n0 --> 1\n"] },
            { FileFormat.Csv, "@", [",", ",", ";", "\"", "\"\"", ",\"", "\",", "sep="] },
            { FileFormat.Tsv, "@", ["\t", "\"", "\"\""] },
            { FileFormat.Json, "{\"@\": [\"@\", {\"a\": \"@\"}]}", [.. Escapes, "\",\""] },
            {
                FileFormat.Resx,
                "<r><data name='a'><value>@</value></data>@<data name='b'><value><![CDATA[@]]></value></data></r>",
                ["&amp;", "&#25514;", "<![CDATA[措]]>", "<!-- -->", "<b/>"]
            },
            {
                FileFormat.Markdown,
                "@",
                [
                    "{%",
                    "%}",
                    "{{",
                    "}}",
                    "{{< highlight >}}",
                    "{% endcode %}",
                    "!!! a",
                    "\n    ",
                    "{#",
                    "}",
                    ":::",
                    "`",
                    ".png",
                ]
            },
            {
                FileFormat.Mdx,
                "@",
                ["{", "}", "<A ", ">", "</A>", "'", "`", "```", "    ", "\nimport ", "{/*", "*/}", "\\"]
            },
            {
                FileFormat.Quarto,
                "@",
                ["@", "\\a{", "}", "\n\\begin{a}", "\\end{a}", "\n+--+\n|", "\n-- --\n", "```{r}"]
            },
            {
                FileFormat.ReStructuredText,
                "@",
                [
                    "``",
                    "`",
                    "`_",
                    "::",
                    "\n.. ",
                    "note:: ",
                    "\n   ",
                    "\n====\n",
                    "\n== ==\n",
                    "\n+--+\n",
                    "|",
                    "- ",
                    ":a: ",
                    "\\",
                    "*",
                    " <a>",
                ]
            },
            {
                FileFormat.AsciiDoc,
                "@",
                [
                    "`",
                    "+",
                    "\n----\n",
                    "\n--\n",
                    "\n[source]\n",
                    "\n== ",
                    "\n.",
                    "<<",
                    ">>",
                    ",",
                    "link:a[",
                    "]",
                    "|",
                    "//",
                    "*",
                    " \\",
                ]
            },
            {
                FileFormat.Latex,
                "@",
                [
                    "\\",
                    "{",
                    "}",
                    "[",
                    "]",
                    "$",
                    "%",
                    "\\emph",
                    "\\section",
                    "\\href",
                    "\\a ",
                    "\\verb",
                    "\\begin{frame}",
                    "\\begin{math}",
                    "\\end{math}",
                    "&",
                ]
            },
            {
                FileFormat.Typst,
                "@",
                [
                    "#",
                    "#let ",
                    "#a",
                    "(",
                    ")",
                    "[",
                    "]",
                    "{",
                    "}",
                    "\"",
                    "`",
                    "$",
                    "//",
                    "/*",
                    "*/",
                    "*",
                    "\\",
                    "= ",
                    "<",
                    ">",
                    ";",
                ]
            },
            {
                FileFormat.Yaml,
                "a: 好@\nb: \"@\"",
                [": ", "\n- ", "\n  ", "|\n  ", "'", "&a ", "!!str ", "[", "]", " #", "`", "\\n", "\\u63aa"]
            },
            {
                FileFormat.Notebook,
                "{\"cells\": [{\"cell_type\": \"markdown\", \"source\": [\"@\", \"@\", \"@\"]}]}",
                [.. Escapes, "\\n# ", "`", "**", "<!--", "-->"]
            },
            {
                FileFormat.Ass,
                "[Events]\nDialogue: ,,,,,,,,,@",
                ["{", "}", "\\N", "\\h", "{\\p1}", "\nDialogue: ,,,,,,,,,", "\nFormat: a, b"]
            },
            { FileFormat.Po, "msgid \"a@\"\nmsgstr \"@\"", [.. Escapes, "\\", "\"\n\"", "\"\nmsgstr[1] \""] },
        };

    [Theory]
    [MemberData(nameof(Grammars))]
    public void Text_formats_map_every_finding_to_its_source(FileFormat format, string frame, string[] syntax)
    {
        var random = new Random(1);
        string[] pieces = [.. Words, .. syntax];
        var findings = 0;
        for (var round = 0; round < Fuzzing.Rounds(1000); round++)
        {
            var text = string.Concat(
                frame.Select(c =>
                    c == '@' ? string.Concat(random.GetItems(pieces, random.Next(40 / frame.Count('@')))) : c.ToString()
                )
            );
            findings += Exercise(
                text,
                () => Document.FromText(text, format, new() { EachLine = round % 7 == 0 }),
                Encoding.UTF8.GetBytes(text)
            );
        }

        Assert.True(findings > 50, $"Only {findings} findings were exercised.");
    }

    [Theory]
    [InlineData("utf-8")]
    [InlineData("utf-16")]
    [InlineData("utf-32BE")]
    [InlineData("big5")]
    [InlineData("gb18030")]
    public void Damaged_text_is_refused_or_kept_byte_for_byte(string encoding)
    {
        var random = new Random(2);
        for (var round = 0; round < Fuzzing.Rounds(200); round++)
        {
            var bytes = Damaged(
                Proof.EncodingNamed(encoding).GetBytes(string.Concat(random.GetItems(Words, random.Next(1, 30)))),
                random
            );
            Exercise(Convert.ToHexString(bytes), () => Document.Open(bytes, "a.txt"), bytes);
            var lines = Refusable(() => Proof.Lines(new Pipe(bytes, random.Next(1, 40))).ToList());
            Assert.Equal(bytes, lines?.SelectMany(line => line.Apply([]).Bytes) ?? bytes);
        }
    }

    [Theory]
    [InlineData("libreoffice.docx")]
    [InlineData("libreoffice.xlsx")]
    [InlineData("libreoffice.pdf")]
    [InlineData("libreoffice.pptx")]
    [InlineData("libreoffice.odt")]
    [InlineData("libreoffice.doc")]
    public void Damaged_packages_are_refused_or_read(string name)
    {
        var random = new Random(3);
        var original = Proof.Fixture(name);
        for (var round = 0; round < Fuzzing.Rounds(40); round++)
        {
            var bytes =
                round % 4 == 0 || Path.GetExtension(name) is ".pdf" or ".doc"
                    ? Damaged(original, random)
                    : Rearranged(original, random);
            Exercise($"round {round}", () => Document.Open(bytes, name), bytes);
        }
    }

    private static byte[] Damaged(byte[] original, Random random)
    {
        var bytes = original[..(random.Next(4) == 0 ? random.Next(original.Length) + 1 : original.Length)];
        for (var i = random.Next(3); i > 0; i--)
            bytes[random.Next(bytes.Length)] = (byte)random.Next(256);
        return bytes;
    }

    /// <summary>A package that is still a zip of well-formed XML, so that the damage reaches our own code.</summary>
    private static byte[] Rearranged(byte[] original, Random random)
    {
        var parts = Packages.Parts(original);
        string[] read =
        [
            "document.xml",
            "footnotes.xml",
            "document.xml.rels",
            "sheet1.xml",
            "sharedStrings.xml",
            "workbook.xml",
            "slide1.xml",
            "presentation.xml",
            "content.xml",
        ];
        var name = random.GetItems([.. parts.Keys.Where(key => read.Contains(key.Split('/')[^1]))], 1)[0];
        var root = Packages.Xml(original, name);
        for (var i = 0; i < 4 && root.Descendants().ToArray() is { Length: > 0 } elements; i++)
        {
            var (one, other) = (elements[random.Next(elements.Length)], elements[random.Next(elements.Length)]);
            var attribute = one.Attributes().FirstOrDefault(candidate => candidate.Name.LocalName != "space");
            Action[] changes =
            [
                one.Remove,
                () => one.ReplaceWith(one.Nodes()),
                () => one.Add(other),
                one.RemoveAttributes,
                () => attribute?.SetValue("-9x"),
            ];
            changes[random.Next(changes.Length)]();
        }

        parts[name] = Encoding.UTF8.GetBytes(root.ToString(System.Xml.Linq.SaveOptions.DisableFormatting));
        return Packages.Zip(parts);
    }

    private static int Exercise(string input, Func<Document> open, byte[] bytes)
    {
        try
        {
            if (Refusable(open) is not { } document)
                return 0;
            var findings = document.Findings();
            foreach (var finding in findings)
                AssertPlaced(document.Text, finding);
            if (!document.CanApply)
                return findings.Count;
            Assert.Equal(bytes, document.Apply([]).Bytes);
            AssertStructureIsKept(document, findings);
            if (Refusable(() => document.Apply(findings)) is { } corrected)
            {
                var reopened = Document.Open(
                    corrected.Bytes,
                    "",
                    new() { Format = document.Format, Encoding = document.Encoding }
                );
                Assert.Equal(corrected.Text.TrimStart('\uFEFF'), reopened.Text.TrimStart('\uFEFF'));
            }

            return findings.Count;
        }
        catch (Exception exception)
        {
            throw new InvalidOperationException(
                $"Failed on {System.Text.Json.JsonSerializer.Serialize(input)}",
                exception
            );
        }
    }

    /// <summary>After one character is put for another, the same parts of a text are prose as before.</summary>
    private static void AssertStructureIsKept(Document document, IReadOnlyList<DocumentFinding> findings)
    {
        if (document.Encoding is null)
            return;
        var corrected = document.Apply(findings.Where(finding => finding.Finding.Original == "措折")).Text;
        Assert.Equal(Prose(document.Text), Prose(corrected));

        string Prose(string text) =>
            string.Concat(Document.FromText(text, document.Format).Source.Passages().Select(passage => passage.Text))
                .Replace('挫', '措');
    }

    private static void AssertPlaced(string text, DocumentFinding finding)
    {
        var written = finding.Characters.Select(source =>
            text[source.Start..source.End] is var piece && piece is "&#25514;" or "\\u63aa" ? "措" : piece
        );
        Assert.Equal(finding.Finding.Original, string.Concat(written));
        Assert.StartsWith(finding.Finding.Original, finding.Context[finding.ContextOffset..], StringComparison.Ordinal);
        var lines = text[..finding.Offset].Replace("\r\n", "\n").Split('\n', '\r');
        Assert.Equal((lines.Length, lines[^1].EnumerateRunes().Count() + 1), (finding.Line, finding.Column));
    }

    private static T? Refusable<T>(Func<T> work)
        where T : class
    {
        try
        {
            return work();
        }
        catch (KanwuException)
        {
            return null;
        }
    }
}
