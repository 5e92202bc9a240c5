using System.Text;

namespace Kanwu.Documents.Encodings;

/// <summary>Reads a stream a line at a time, never waiting for more than the line that it is about to give.</summary>
/// <remarks>
/// Lines of ASCII leave the encoding open. The first other line settles it, with whatever else has arrived.
/// </remarks>
internal sealed class EncodedLines(Stream stream, string? encodingName)
{
    /// <summary>How many bytes to wait for while the encoding is in doubt.</summary>
    private const int Patience = 4096;

    private byte[] buffer = new byte[1 << 16];
    private int start;
    private int end;
    private bool ended;
    private TextEncoding? encoding;

    private Span<byte> Pending => buffer.AsSpan(start..end);

    private Span<byte> WholeLines => ended ? Pending : Pending[..(Pending.LastIndexOf((byte)'\n') + 1)];

    /// <summary>The lines, each with its ending.</summary>
    /// <exception cref="KanwuException">A line is too long, or is not text in the stream's encoding.</exception>
    public IEnumerable<EncodedText> Read()
    {
        encoding = Opening();
        var newline = (encoding ?? TextEncoding.Utf8).Strict.GetBytes("\n");
        for (var number = 1L; LineLength(newline) is > 0 and var length; number++)
        {
            Limits.RequireSize(length - newline.Length, Limits.StreamedLineBytes, "a line");
            var line = Pending[..length].ToArray();
            if (encoding is null && !Ascii.IsValid(line))
                encoding = Settle();
            if (encoding == TextEncoding.Gbk && encoding.FirstInvalid(line) >= 0)
                encoding = TextEncoding.Gb18030;
            var current = encoding ?? TextEncoding.Utf8;
            if (current.FirstInvalid(line) >= 0)
                throw new KanwuException(
                    $"line {number} is not valid {current.Name}: it is damaged, or in another encoding (see --encoding)"
                );
            start += length;
            yield return EncodedText.Decode(line, current);
        }
    }

    /// <summary>
    /// The encoding, if it must be known before the first line can be found: that is, unless a newline is one byte.
    /// </summary>
    private TextEncoding? Opening()
    {
        var named = encodingName is null ? null : TextEncoding.Named(encodingName);
        LineLength([(byte)'\n']);
        while (true)
        {
            if ((EncodingDetector.Marked(Pending) ?? (named is [var only] ? only : null)) is { } known)
                return known;

            // In UTF-16 the byte of a newline is also half of characters such as 上, so finding one proves little.
            if (Detected(WholeLines) is { UnitBytes: 1 } && !EncodingDetector.HasControls(Pending[WholeLines.Length..]))
                return null;
            var exhausted = ended || Pending.Length >= Patience;
            if (Wide(exhausted) is { } wide)
                return wide;
            if (exhausted)
                return named?[0]
                    ?? (
                        Ascii.IsValid(WholeLines) && !WholeLines.Contains((byte)0)
                            ? null
                            : EncodingDetector.Detect(WholeLines, null)
                    );
            Fill();
        }
    }

    /// <summary>
    /// UTF-16 or UTF-32, if what has arrived is that. It may stop within a character, so it is judged up to its last
    /// newline.
    /// </summary>
    private TextEncoding? Wide(bool exhausted)
    {
        foreach (var wide in TextEncoding.All.Where(candidate => candidate.UnitBytes > 1))
        {
            var last = Pending.LastIndexOf(wide.Strict.GetBytes("\n"));
            var length =
                last >= 0 && last % wide.UnitBytes == 0 && !ended ? last + wide.UnitBytes
                : exhausted ? Pending.Length
                : 0;
            if (length > 0 && Detected(Pending[..(length - (length % wide.UnitBytes))]) == wide)
                return wide;
        }

        return null;
    }

    /// <summary>
    /// The encoding of the lines that have arrived, waiting for more only if those leave it in doubt.
    /// </summary>
    private TextEncoding Settle()
    {
        while (Detected(WholeLines) is not { UnitBytes: 1 } && Pending.Length < Patience && !ended)
            Fill();
        return EncodingDetector.Detect(WholeLines, encodingName) is { UnitBytes: 1 } narrow
            ? narrow
            : throw new KanwuException("the input changes its encoding part of the way through (see --encoding)");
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
