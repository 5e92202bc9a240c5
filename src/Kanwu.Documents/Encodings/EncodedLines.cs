using System.Text;
using System.Text.Unicode;

namespace Kanwu.Documents.Encodings;

/// <summary>Reads a stream a line at a time, never waiting for more than the line that it is about to give.</summary>
/// <remarks>Lines of ASCII leave the encoding open. The first other line settles it, with whatever else has arrived.</remarks>
internal sealed class EncodedLines(Stream stream, string? encodingName)
{
    private byte[] buffer = new byte[1 << 16];
    private int start;
    private int end;
    private bool ended;
    private TextEncoding? encoding;

    private Span<byte> Pending => buffer.AsSpan(start..end);

    /// <summary>The lines, each with its ending.</summary>
    /// <exception cref="KanwuException">A line is too long, or is not text in the stream's encoding.</exception>
    public IEnumerable<EncodedText> Read()
    {
        encoding = Opening();
        var newline = (encoding ?? TextEncoding.Utf8).Strict.GetBytes("\n");
        for (var number = 1L; LineLength(newline) is > 0 and var length; number++)
        {
            var line = Pending[..length].ToArray();
            if (encoding is null && !Ascii.IsValid(line))
                encoding = EncodingDetector.Detect(Pending[..Math.Max(length, Pending.LastIndexOf((byte)'\n') + 1)], encodingName);
            if (encoding == TextEncoding.Gbk && encoding.FirstInvalid(line) >= 0)
                encoding = TextEncoding.Gb18030;
            var current = encoding ?? TextEncoding.Utf8;
            if (current.FirstInvalid(line) >= 0)
                throw new KanwuException($"line {number} is not valid {current.Name}: it is damaged, or in another encoding (see --encoding)");
            start += length;
            yield return EncodedText.Decode(line, current);
        }
    }

    /// <summary>The encoding, if it must be known before the first line can be found: that is, unless a newline is one byte.</summary>
    private TextEncoding? Opening()
    {
        var named = encodingName is null ? null : TextEncoding.Named(encodingName);
        LineLength([(byte)'\n']);
        if (EncodingDetector.Marked(Pending) is { } marked)
            return marked;
        if (named is [var only])
            return only;

        // What has arrived may stop within a character, so judge up to the last newline of each width and byte order.
        foreach (var wide in (named ?? TextEncoding.All).Where(candidate => candidate.UnitBytes > 1))
        {
            var newline = wide.Strict.GetBytes("\n");
            var length = ended ? Pending.Length : Pending.LastIndexOf(newline) is >= 0 and var index ? index + newline.Length : 0;
            if (length > 0 && length % wide.UnitBytes == 0 && Detected(Pending[..length]) == wide)
                return wide;
        }

        // A first line of UTF-16 may hold the byte of a newline in a character such as 上, before its real newline has come.
        var lines = Pending[..(Pending.LastIndexOf((byte)'\n') + 1)];
        if (!ended && end < 1 << 12 && (named?[0].UnitBytes > 1 || (!Utf8.IsValid(lines) && Detected(lines) is not { UnitBytes: 1 })))
            return Fill() || ended ? Opening() : null;
        if (named?[0].UnitBytes > 1)
            return named[0];
        return Pending.Contains((byte)0) ? EncodingDetector.Detect(ended ? Pending : lines, encodingName) : null;
    }

    private TextEncoding? Detected(ReadOnlySpan<byte> bytes)
    {
        try
        {
            return EncodingDetector.Detect(bytes, encodingName);
        }
        catch (KanwuException)
        {
            return null;
        }
    }

    /// <summary>The length of the next line with its ending, or 0 at the end of the stream.</summary>
    private int LineLength(byte[] newline)
    {
        var searched = 0;
        while (true)
        {
            var index = Pending[searched..].IndexOf(newline);
            if (index >= 0 && (searched + index) % newline.Length == 0)
                return searched + index + newline.Length;
            searched = index >= 0 ? searched + index + 1 : Math.Max(searched, Pending.Length - newline.Length + 1);
            if (index < 0 && !Fill())
                return Pending.Length;
        }
    }

    private bool Fill()
    {
        if (ended)
            return false;
        Limits.RequireSize(end - start, Limits.StreamedLineBytes, "a line");
        if (end == buffer.Length)
        {
            var target = start == 0 ? new byte[buffer.Length * 2] : buffer;
            Pending.CopyTo(target);
            (buffer, start, end) = (target, 0, end - start);
        }

        var count = stream.Read(buffer, end, buffer.Length - end);
        end += count;
        ended = count == 0;
        return !ended;
    }
}
