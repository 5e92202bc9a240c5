using System.Buffers;
using System.Text.RegularExpressions;
using Kanwu.Documents.Prose;

namespace Kanwu.Documents.Formats;

/// <summary>Finds file names and paths that have Chinese in them.</summary>
/// <remarks>
/// Chinese has no spaces, so in 請看封面.png nothing shows where the name starts. A name that stands apart is not
/// checked. One that runs into a sentence is checked with it, and not corrected.
/// </remarks>
internal static partial class FileNames
{
    private const int LongestPath = 260;
    private const int LongestExtension = 8;
    private const int LongestAside = 12;
    private const string Symbols = @"_-./\~+@&%·";
    private const string Openers = "\"'“‘「『《〈(（[=:：,，、";
    private const string Closers = "\"'”’」』》〉)）],";

    private static readonly SearchValues<char> SentenceMarks = SearchValues.Create("，。；！？：\n\t");

    /// <summary>The kinds of file that people give Chinese names. Others are mostly code, as in 使用Node.js.</summary>
    private static readonly HashSet<string> Everyday = new(
        (
            "png jpg jpeg gif svg webp bmp tif tiff heic ico psd eps pdf doc "
            + "docx xls xlsx ppt pptx odt ods odp wps csv "
            + "epub mp3 wav m4a flac ogg mp4 mov avi mkv webm srt ass zip rar 7z gz"
        ).Split(' '),
        StringComparer.OrdinalIgnoreCase
    );

    /// <summary>The names whose two ends are plain, in order.</summary>
    public static IEnumerable<SourceSpan> StandingApart(string text) =>
        Extensions(text).Select(extension => NameBefore(text, extension)).Where(name => StandsApart(text, name));

    /// <summary>Whether a character of a short text may belong to a name.</summary>
    public static bool MayHold(string text, int offset) =>
        Extensions(text).Any(extension => offset < extension.Start && offset >= EarliestStart(text, extension))
        || Folder().Matches(text).Any(path => offset >= path.Index && offset < path.Index + path.Length);

    /// <summary>A path with no extension shows itself by its root, or by a closing slash.</summary>
    [GeneratedRegex(@"(?:(?<![A-Za-z])[A-Za-z]:\\|(?<!\S)(?:[.~]{0,2}/|\.{0,2}\\))\w[\w./\\-]*|^[\w./\\-]+[/\\]$")]
    private static partial Regex Folder();

    /// <summary>A name may have spaces, if it is all that its line says.</summary>
    private static int EarliestStart(string text, SourceSpan extension)
    {
        var endsLine = text.AsSpan(extension.End).TrimEnd().TrimEnd(Closers).IsEmpty;
        var isAlone = endsLine && !text.AsSpan().ContainsAny(SentenceMarks);
        var isSpacedDocument =
            text.Trim().Contains(' ') && FileFormats.OfName(text[extension.Start..extension.End]) is not null;
        if (isAlone && (IsEveryday(text, extension) || isSpacedDocument))
            return 0;
        var name = NameBefore(text, extension);
        return IsChinese(text, name, extension) ? name.Start : extension.Start;
    }

    /// <summary>Each with its dot.</summary>
    private static IEnumerable<SourceSpan> Extensions(string text)
    {
        for (var dot = text.IndexOf('.'); dot >= 0; dot = text.IndexOf('.', dot + 1))
        {
            var end = dot + 1;
            while (end < text.Length && char.IsAsciiLetterOrDigit(text[end]))
                end++;
            var extension = new SourceSpan(dot, end);
            if (extension.Length is > 2 and <= LongestExtension + 1 && IsExtension(text, extension))
                yield return extension;
        }
    }

    private static bool IsExtension(string text, SourceSpan extension)
    {
        var letters = text.AsSpan((extension.Start + 1)..extension.End);
        var isLowerCase = char.IsAsciiLetterLower(letters[0]) && !letters.ContainsAnyInRange('A', 'Z');
        return isLowerCase || IsEveryday(text, extension) || FileFormats.OfName($".{letters}") is not null;
    }

    private static bool IsEveryday(string text, SourceSpan extension) =>
        Everyday.Contains(text[(extension.Start + 1)..extension.End]);

    private static SourceSpan NameBefore(string text, SourceSpan extension)
    {
        var start = extension.Start;
        while (start > 0 && extension.Start - start < LongestPath && Step(text, start) is > 0 and var step)
            start -= step;
        return new SourceSpan(start, extension.End);
    }

    /// <summary>
    /// The length of the piece of a name that ends at an offset: a character, or an aside as in 封面(2).
    /// </summary>
    private static int Step(string text, int end)
    {
        var last = text[end - 1];
        if (last is not (')' or '）' or '】' or '》'))
            return char.IsLetterOrDigit(last) || char.IsSurrogate(last) || Symbols.Contains(last) ? 1 : 0;
        var before = text.AsSpan(Math.Max(0, end - LongestAside)..end);
        return before.LastIndexOfAny("(（【《") is >= 0 and var opening ? before.Length - opening : 0;
    }

    private static bool StandsApart(string text, SourceSpan name)
    {
        var opens =
            name.Start == 0 || char.IsWhiteSpace(text[name.Start - 1]) || Openers.Contains(text[name.Start - 1]);
        var closes = name.End == text.Length || char.IsWhiteSpace(text[name.End]) || Closers.Contains(text[name.End]);
        return opens && closes && IsJoinedToChinese(text.AsSpan(name.Start..name.End));
    }

    private static bool IsChinese(string text, SourceSpan name, SourceSpan extension) =>
        IsEveryday(text, extension) || IsJoinedToChinese(text.AsSpan(name.Start..name.End));

    /// <summary>
    /// Whether Chinese leads to a dot, slash or joiner with no Latin word between, unlike 請看README.md.
    /// </summary>
    private static bool IsJoinedToChinese(ReadOnlySpan<char> name)
    {
        var afterChinese = false;
        foreach (var c in name)
        {
            if (afterChinese && c is '.' or '/' or '\\' or '_' or '-')
                return true;
            afterChinese = Han.Is(c) || (afterChinese && !char.IsAsciiLetter(c));
        }

        return false;
    }
}
