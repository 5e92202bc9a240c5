using System.Text;
using System.Text.RegularExpressions;

namespace Kanwu.Documents.Encodings;

/// <summary>The encoding that a web page, an XML file or a gettext catalogue says that it has.</summary>
internal static partial class DeclaredEncoding
{
    private const int HeadBytes = 4096;

    public static TextEncoding? In(ReadOnlySpan<byte> bytes, FileFormat format)
    {
        if (format is not (FileFormat.Html or FileFormat.Resx or FileFormat.Po))
            return null;
        var head = Encoding.Latin1.GetString(bytes[..Math.Min(bytes.Length, HeadBytes)]);
        var name = Declaration().Match(head).Groups["name"];
        return name.Success ? TextEncoding.Named(name.Value)[0] : null;
    }

    /// <summary>Only the code pages, since the forms of Unicode are never in doubt.</summary>
    [GeneratedRegex(
        """(?:charset|encoding) ?= ?["']?(?:x-)?(?<name>big5|gbk|gb2312|gb18030|cp950|cp936)""",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Declaration();
}
