using System.Buffers.Binary;
using System.Text;
using Kanwu.Documents.Formats;
using Kanwu.Documents.Prose;
using OpenMcdf;

namespace Kanwu.Documents.Office.Word;

/// <summary>Reads the characters of a Word 97–2003 file, less those that are deleted, struck out or hidden.</summary>
/// <remarks>The structures and their offsets are those of Microsoft's [MS-DOC].</remarks>
internal sealed class Word97Streams
{
    // Offsets in the header, which [MS-DOC] calls the FIB.
    private const int VersionAt = 0x02;
    private const int FlagsAt = 0x0A;
    private const int StoryLengthsAt = 0x4C;
    private const int FormatPagesAt = 0xFA;
    private const int PiecesAt = 0x1A2;

    private const int FirstVersion = 0xC0;
    private const int EncryptedFlag = 0x0100;
    private const int SecondTableFlag = 0x0200;
    private const int NarrowFlag = 0x4000_0000;
    private const int PageBytes = 512;

    // The properties of characters.
    private const int Deleted = 0x0800;
    private const int Struck = 0x0837;
    private const int Hidden = 0x083C;
    private const int DoublyStruck = 0x2A53;

    private const string NotProse = "";

    /// <summary>In the order of the text. The fourth is unused and the fifth holds comments.</summary>
    private static readonly string?[] StoryNames =
    [
        null,
        "footnotes",
        "header or footer",
        NotProse,
        NotProse,
        "endnotes",
        "text box",
        "text box",
    ];

    private readonly byte[] main;
    private readonly byte[] table;
    private readonly List<SourceSpan> unseen = [];
    private readonly List<SourceSpan> hidden = [];

    private Word97Streams(RootStorage storage, int fileLength)
    {
        main = Read(storage, "WordDocument", fileLength);
        if (Short(main, VersionAt) < FirstVersion)
            throw new KanwuException("this file is from Word 95 or earlier: save it as .docx");
        if ((Short(main, FlagsAt) & EncryptedFlag) != 0)
            throw new KanwuException("the file is encrypted with a password: save a copy without one");
        table = Read(storage, (Short(main, FlagsAt) & SecondTableFlag) != 0 ? "1Table" : "0Table", fileLength);
        ReadFormats();
        ReadStories();
    }

    public List<(string? Name, string Text)> Stories { get; } = [];

    public bool HidesChinese { get; private set; }

    /// <exception cref="KanwuException">The file is damaged, encrypted or too old.</exception>
    public static Word97Streams Open(byte[] bytes)
    {
        if (!Signatures.IsCompoundFile(bytes))
            throw new KanwuException(
                "this is not a Word 97–2003 file: save it as .docx, or say what it is with --type"
            );
        try
        {
            using var storage = RootStorage.Open(new MemoryStream(bytes, writable: false));
            return new Word97Streams(storage, bytes.Length);
        }
        catch (Exception exception) when (exception is not (KanwuException or OutOfMemoryException))
        {
            // The reader of compound files reports damage with exceptions of many types.
            throw new KanwuException("the file is damaged, or is not a Word 97–2003 file", exception);
        }
    }

    private static byte[] Read(RootStorage storage, string name, int fileLength)
    {
        using var stream = storage.OpenStream(name);
        var bytes = new byte[Math.Min(stream.Length, fileLength)];
        stream.ReadExactly(bytes);
        return bytes;
    }

    private static int Short(ReadOnlySpan<byte> bytes, int at) => BinaryPrimitives.ReadUInt16LittleEndian(bytes[at..]);

    private static int Integer(ReadOnlySpan<byte> bytes, int at) => BinaryPrimitives.ReadInt32LittleEndian(bytes[at..]);

    /// <summary>The part of the table stream whose place and length stand at an offset of the header.</summary>
    private ReadOnlySpan<byte> Structure(int at) => table.AsSpan(Integer(main, at), Integer(main, at + 4));

    /// <summary>Each page lists ranges of bytes, and for each the place of its properties.</summary>
    private void ReadFormats()
    {
        var index = Structure(FormatPagesAt);
        var count = Math.Min((index.Length - 4) / 8, main.Length / PageBytes);
        for (var i = 0; i < count; i++)
        {
            var page = main.AsSpan((Integer(index, 4 * (count + 1 + i)) & 0x3F_FFFF) * PageBytes, PageBytes);
            var runs = page[^1];
            for (var run = 0; run < runs; run++)
            {
                var range = new SourceSpan(Integer(page, 4 * run), Integer(page, 4 * (run + 1)));
                if (2 * page[(4 * (runs + 1)) + run] is > 0 and var at)
                    ReadProperties(page.Slice(at + 1, page[at]), range);
            }
        }
    }

    /// <summary>A property's top three bits give the size of its value.</summary>
    private void ReadProperties(ReadOnlySpan<byte> properties, SourceSpan range)
    {
        while (properties.Length > 2)
        {
            var (property, value) = (Short(properties, 0), properties[2]);
            var isOn = (value & 1) == 1;
            if (isOn && property is Deleted or Struck or DoublyStruck or Hidden)
                (property == Hidden ? hidden : unseen).Add(range);
            var size = (property >> 13) switch
            {
                0 or 1 => 1,
                3 => 4,
                6 => 1 + value,
                7 => 3,
                _ => 2,
            };
            properties = properties[Math.Min(properties.Length, 2 + size)..];
        }
    }

    private void ReadStories()
    {
        var (unseenBytes, hiddenBytes) = (new SourceRanges(unseen), new SourceRanges(hidden));
        var (text, start) = (ReadText(unseenBytes, hiddenBytes), 0);
        foreach (var (index, name) in StoryNames.Index())
        {
            var length = Math.Clamp(Integer(main, StoryLengthsAt + (4 * index)), 0, text.Length - start);
            if (length > 0 && name != NotProse)
                Stories.Add((name, text.ToString(start, length).Replace("\0", "")));
            start += length;
        }
    }

    /// <summary>All the stories' text, with NUL for each character that is not seen.</summary>
    private StringBuilder ReadText(SourceRanges unseenBytes, SourceRanges hiddenBytes)
    {
        var text = new StringBuilder();
        foreach (var (start, length, width) in Pieces())
        {
            var encoding = width == 1 ? CodePagesEncodingProvider.Instance.GetEncoding(1252)! : Encoding.Unicode;
            foreach (var (i, character) in encoding.GetString(main, start, checked(length * width)).Index())
            {
                var isHidden = hiddenBytes.Contains(start + (i * width));
                var isSeen = !isHidden && !unseenBytes.Contains(start + (i * width));
                HidesChinese |= isHidden && Han.Is(character);

                // The marks of fields and paragraphs stay, to keep the structure whole.
                text.Append(isSeen || character is '\r' or (>= '\u0013' and <= '\u0015') ? character : '\0');
            }

            if (text.Length > main.Length)
                throw new InvalidDataException("The pieces overlap.");
        }

        return text;
    }

    /// <summary>The text is stored in pieces, each in UTF-16 or in one byte a character.</summary>
    private List<(int Start, int Length, int Width)> Pieces()
    {
        const int PropertyList = 1;
        var list = Structure(PiecesAt);
        while (list[0] == PropertyList)
            list = list[(3 + Short(list, 1))..];
        list = list.Slice(5, Integer(list, 1));

        var pieces = new List<(int, int, int)>();
        var count = (list.Length - 4) / 12;
        for (var i = 0; i < count; i++)
        {
            var length = Integer(list, 4 * (i + 1)) - Integer(list, 4 * i);
            var place = Integer(list, (4 * (count + 1)) + (8 * i) + 2);
            pieces.Add((place & NarrowFlag) != 0 ? ((place & ~NarrowFlag) / 2, length, 1) : (place, length, 2));
        }

        return pieces;
    }
}
