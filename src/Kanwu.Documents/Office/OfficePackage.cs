using System.IO.Compression;
using System.Xml;
using System.Xml.Linq;
using Kanwu.Documents.Formats;
using Kanwu.Documents.Prose;

namespace Kanwu.Documents.Office;

/// <summary>
/// A zip file of XML parts, open in memory. Only the parts that are asked for are read, or need be sound.
/// </summary>
/// <remarks>
/// The Open XML SDK is not used here: it loads every part, refuses files with a dangling link that Word opens, copies
/// read-only files to disk, and renames the prefixes of what it saves.
/// </remarks>
internal sealed class OfficePackage
{
    private readonly ZipArchive zip;
    private readonly Dictionary<string, ZipArchiveEntry> entries = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<string, XElement> loaded = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<string, byte[]> written = new(StringComparer.OrdinalIgnoreCase);

    private OfficePackage(ZipArchive zip)
    {
        this.zip = zip;
        RequireSizes();
        foreach (var entry in zip.Entries)
            entries.TryAdd(NameOf(entry), entry);
    }

    /// <summary>The names of the parts, without a leading slash.</summary>
    public IEnumerable<string> Parts => entries.Keys;

    /// <summary>
    /// Runs some work on a package, and turns the many ways in which one can be damaged into one line.
    /// </summary>
    /// <param name="bytes">The file.</param>
    /// <param name="kind">What it should be, such as "a Word".</param>
    /// <param name="work">Must not keep the package.</param>
    public static T Use<T>(byte[] bytes, string kind, Func<OfficePackage, T> work)
    {
        Signatures.RefuseOtherOfficeFormats(bytes);
        if (bytes.Length == 0)
            throw new KanwuException($"the file is empty, so it is not {kind} file");
        try
        {
            using var zip = new ZipArchive(new MemoryStream(bytes, writable: false));
            return work(new OfficePackage(zip));
        }
        catch (Exception exception) when (IsDamage(exception))
        {
            throw new KanwuException($"the file is damaged, or is not {kind} file", exception);
        }
    }

    /// <summary>Why XML cannot hold a text, or null if it can.</summary>
    public static string? Obstacle(string text) =>
        text.Any(c => char.IsControl(c) || c >= '\uFFFE') ? "the correction holds a control character" : null;

    /// <summary>Whether a part is there and is not empty.</summary>
    public bool Has(string part) => entries.GetValueOrDefault(part)?.Length > 0;

    public byte[] Bytes(string part)
    {
        using var stream = Open(part);
        return AtomicFile.Read(stream);
    }

    /// <summary>Reads a part that is known not to be too deep, since trees are walked by recursion.</summary>
    public XmlReader Reader(string part)
    {
        var settings = new XmlReaderSettings { CloseInput = true };
        using (var trial = XmlReader.Create(Open(part), settings, Lenient()))
        {
            while (trial.Read())
                Limits.RequireDepth(trial.Depth);
        }

        return XmlReader.Create(Open(part), settings, Lenient());
    }

    /// <summary>A part's root. Asking again gives the same tree.</summary>
    public XElement Xml(string part)
    {
        if (loaded.TryGetValue(part, out var root))
            return root;
        using var reader = Reader(part);
        return loaded[part] = XDocument.Load(reader).Root!;
    }

    /// <summary>Whether the text of any part whose name holds <paramref name="fragment"/> has Chinese in it.</summary>
    public bool HasChineseIn(string fragment) =>
        Parts.Any(part =>
            part.Contains(fragment, StringComparison.OrdinalIgnoreCase)
            && part.EndsWith(".xml", StringComparison.OrdinalIgnoreCase)
            && HasChinese(part)
        );

    public void Write(string part, byte[] content) => written[part] = content;

    /// <summary>Writes back the tree that <see cref="Xml"/> gave, or a new one.</summary>
    public void Save(string part, XElement root)
    {
        using var stream = new MemoryStream();
        var settings = new XmlWriterSettings
        {
            Encoding = new System.Text.UTF8Encoding(encoderShouldEmitUTF8Identifier: false),
            NewLineHandling = NewLineHandling.Entitize,
        };
        using (var writer = XmlWriter.Create(stream, settings))
            (root.Document ?? new XDocument(root)).Save(writer);
        Write(part, stream.ToArray());
    }

    /// <summary>The package with what was written. Every other part keeps its bytes and its place.</summary>
    public byte[] ToBytes()
    {
        using var stream = new MemoryStream();
        using (var copy = new ZipArchive(stream, ZipArchiveMode.Create, leaveOpen: true))
        {
            foreach (var entry in zip.Entries)
                Copy(entry, copy);
            foreach (var (name, content) in written.Where(part => !entries.ContainsKey(part.Key)))
            {
                using var target = copy.CreateEntry(name).Open();
                target.Write(content);
            }
        }

        return stream.ToArray();
    }

    /// <summary>Some programs write the separator of Windows, or escape a name as in a URL.</summary>
    private static string NameOf(ZipArchiveEntry entry) =>
        Uri.UnescapeDataString(entry.FullName.Replace('\\', '/').TrimStart('/'));

    /// <summary>Pandoc leaves this prefix undeclared on a slide whose table holds a formula.</summary>
    private static XmlParserContext Lenient()
    {
        var prefixes = new XmlNamespaceManager(new NameTable());
        prefixes.AddNamespace("a14", "http://schemas.microsoft.com/office/drawing/2010/main");
        return new XmlParserContext(null, prefixes, null, XmlSpace.None);
    }

    private static bool IsDamage(Exception exception) =>
        exception
            is InvalidDataException
                or IOException
                or XmlException
                or FormatException
                or InvalidOperationException
                or ArgumentException
                or NotSupportedException
                or OverflowException;

    private Stream Open(string part)
    {
        var entry = entries.GetValueOrDefault(part) ?? throw new InvalidDataException($"The part {part} is missing.");
        Limits.RequireSize(entry.Length, Limits.UnzippedXmlBytes, "the file's unzipped XML");
        return entry.Open();
    }

    private bool HasChinese(string part)
    {
        try
        {
            using var reader = Reader(part);
            while (reader.Read())
            {
                if (reader.NodeType == XmlNodeType.Text && Han.IsIn(reader.Value))
                    return true;
            }
        }
        catch (XmlException)
        {
            // A part that cannot be read shows no text, and is no reason to refuse the rest.
        }

        return false;
    }

    /// <summary>What was stored stays stored, as OpenDocument requires of its first part.</summary>
    private void Copy(ZipArchiveEntry entry, ZipArchive archive)
    {
        var level = entry.CompressedLength == entry.Length ? CompressionLevel.NoCompression : CompressionLevel.Optimal;
        var copy = archive.CreateEntry(entry.FullName, level);
        copy.LastWriteTime = entry.LastWriteTime;
        copy.ExternalAttributes = entry.ExternalAttributes;
        using var target = copy.Open();
        using var source = written.TryGetValue(NameOf(entry), out var content)
            ? new MemoryStream(content)
            : entry.Open();
        source.CopyTo(target);
    }

    /// <summary>
    /// The sizes that a zip file declares can be trusted, because reading an entry stops at its declared size.
    /// </summary>
    private void RequireSizes()
    {
        if (zip.Entries.Count > Limits.ZipEntries)
            throw new KanwuException($"the file has more parts than the limit of {Limits.ZipEntries}");
        Limits.RequireSize(zip.Entries.Sum(entry => entry.Length), Limits.UnzippedBytes, "the unzipped file");
        var xml = zip.Entries.Where(entry => Path.GetExtension(entry.Name).ToUpperInvariant() is ".XML" or ".RELS");
        Limits.RequireSize(xml.Sum(entry => entry.Length), Limits.UnzippedXmlBytes, "the file's unzipped XML");
    }
}
