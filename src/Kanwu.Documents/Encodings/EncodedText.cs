using Kanwu.Documents.Prose;

namespace Kanwu.Documents.Encodings;

/// <summary>Text together with the bytes that it came from, so that an edit changes only its own bytes.</summary>
internal sealed class EncodedText
{
    private readonly byte[]? bytes;
    private readonly int markLength;

    private EncodedText(string text, TextEncoding encoding, byte[]? bytes, int markLength)
    {
        Text = text;
        Encoding = encoding;
        this.bytes = bytes;
        this.markLength = markLength;
    }

    /// <summary>The text, without a byte-order mark.</summary>
    public string Text { get; }

    public TextEncoding Encoding { get; }

    /// <summary>Decodes any text file: a document, a word list or a table of sentences.</summary>
    /// <param name="bytes">The file's content.</param>
    /// <param name="encodingName">
    /// The encoding that the user named, or null to detect it. A byte-order mark overrules it.
    /// </param>
    /// <param name="declared">The encoding that the file claims, which settles a doubt.</param>
    /// <exception cref="KanwuException">The bytes are not text, or their encoding is unknown or ambiguous.</exception>
    public static EncodedText Decode(byte[] bytes, string? encodingName = null, TextEncoding? declared = null) =>
        Decode(bytes, EncodingDetector.Detect(bytes, encodingName, declared));

    /// <summary>Decodes bytes that are known to be valid.</summary>
    public static EncodedText Decode(byte[] bytes, TextEncoding encoding)
    {
        var markLength = bytes.AsSpan().StartsWith(encoding.Mark) ? encoding.Mark.Length : 0;
        return new EncodedText(encoding.Decode(bytes.AsSpan(markLength)), encoding, bytes, markLength);
    }

    public static EncodedText Of(string text) => new(text, TextEncoding.Utf8, null, 0);

    /// <summary>Why a replacement cannot be written, or null if it can.</summary>
    public string? Obstacle(string replacement) =>
        Encoding.CanHold(replacement) ? null : $"the file's encoding, {Encoding.Name}, cannot hold {replacement}";

    /// <summary>The bytes with edits, which are in order, spliced in.</summary>
    public byte[] Splice(IReadOnlyList<TextEdit> edits)
    {
        if (bytes is null)
            return System.Text.Encoding.UTF8.GetBytes(TextEdit.Apply(Text, edits));
        if (edits.Count == 0)
            return bytes;

        // The old bytes are copied, not encoded again: Big5 has two codes for some characters.
        var strict = Encoding.Strict;
        var growth = edits.Sum(edit =>
            strict.GetByteCount(edit.Text) - Encoding.ByteCount(Text.AsSpan(edit.Offset, edit.Length))
        );
        var spliced = GC.AllocateUninitializedArray<byte>(bytes.Length + growth);
        var (read, written, position, pending) = (0, 0, 0, markLength);
        foreach (var edit in edits)
        {
            var kept = pending + Encoding.ByteCount(Text.AsSpan(position..edit.Offset));
            bytes.AsSpan(read, kept).CopyTo(spliced.AsSpan(written));
            written += kept + strict.GetBytes(edit.Text, spliced.AsSpan(written + kept));
            read += kept + Encoding.ByteCount(Text.AsSpan(edit.Offset, edit.Length));
            (position, pending) = (edit.End, 0);
        }

        bytes.AsSpan(read).CopyTo(spliced.AsSpan(written));
        return spliced;
    }
}
