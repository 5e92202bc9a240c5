using Kanwu.Documents.Encodings;
using Kanwu.Documents.Formats;
using Kanwu.Documents.Links;
using Kanwu.Documents.Prose;

namespace Kanwu.Documents;

/// <summary>A file's prose, mapped back to its place in the file so that it can be checked and corrected.</summary>
/// <remarks>
/// Immutable, and safe on any thread. Messages of exceptions give the cause and leave naming the file to the caller.
/// </remarks>
public sealed class Document
{
    private readonly DocumentOptions options;
    private readonly LinkedHeadings linkedHeadings;

    internal Document(Source source, FileFormat format, EncodedText? encoded, DocumentOptions options)
    {
        Source = source;
        Format = format;
        Encoded = encoded;
        this.options = options;
        linkedHeadings = new LinkedHeadings(source, options.Links);
    }

    /// <summary>The format as which the file was read.</summary>
    public FileFormat Format { get; }

    /// <summary>
    /// The text to which findings' offsets and lines refer. For a text format it is the whole file, less its byte-order
    /// mark. For office files and PDF it is the text drawn from the file: a paragraph, row or printed line to a line.
    /// </summary>
    public string Text => Source.Text;

    /// <summary>The name of the file's encoding, or null for office files and PDF.</summary>
    public string? Encoding => Encoded?.Encoding.Name;

    /// <summary>Whether <see cref="Apply"/> can write this format. It cannot write PDF or Word 97.</summary>
    public bool CanApply => FileFormats.Of(Format).WhyReadOnly is null;

    internal Source Source { get; }

    internal EncodedText? Encoded { get; }

    /// <summary>Where this document stands in a stream, if it is one line of one.</summary>
    internal LineOrigin? Origin { get; init; }

    /// <summary>What a check passes over, and any comment to Kanwu that does nothing, in one line; or null.</summary>
    internal string? Omission =>
        (Source.Omission, Origin is null ? Ignored.IdleComment : null) switch
        {
            ({ } unread, { } idle) => $"{unread}; {idle}",
            var (unread, idle) => unread ?? idle,
        };

    private IgnoredRanges Ignored => field ??= new IgnoredRanges(Source, options.EachLine);

    /// <summary>
    /// The format that a file's extension names, in any letter case, or null if Kanwu does not know it.
    /// </summary>
    public static FileFormat? FormatOf(string fileName) => FileFormats.OfName(fileName);

    /// <summary>Reads a file from disk.</summary>
    /// <exception cref="KanwuException">
    /// The file is unreadable, damaged, too large, or not a kind that Kanwu reads.
    /// </exception>
    public static Document OpenFile(string path, DocumentOptions? options = null) =>
        Open(AtomicFile.Read(path), path, options);

    /// <summary>Reads a file's content.</summary>
    /// <param name="bytes">The content. It is kept, not copied, and must not change.</param>
    /// <param name="fileName">Only its extension matters. Content of no known format is read as plain text.</param>
    /// <param name="options">The encoding, the format and the parts to check.</param>
    /// <exception cref="KanwuException">The content is damaged, too large, or not a kind that Kanwu reads.</exception>
    public static Document Open(byte[] bytes, string fileName, DocumentOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(bytes);
        ArgumentNullException.ThrowIfNull(fileName);
        options ??= new DocumentOptions();
        Limits.RequireSize(bytes.Length, Limits.FileBytes, "the file");
        var format = FileFormats.Identify(bytes, fileName, options.Format);
        if (FileFormats.Of(format).ReadBytes is { } read)
            return new Document(read(bytes, options), format, null, options);
        var encoded = EncodedText.Decode(bytes, options.Encoding, DeclaredEncoding.In(bytes, format));
        return new Document(FileFormats.Read(encoded.Text, format, options), format, encoded, options);
    }

    /// <summary>Reads a text format from a string. Its corrected bytes are UTF-8.</summary>
    /// <exception cref="KanwuException">
    /// The text is not valid in that format, or the format is not a text format.
    /// </exception>
    public static Document FromText(string text, FileFormat format = FileFormat.Text, DocumentOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(text);
        options ??= new DocumentOptions();
        return new Document(FileFormats.Read(text, format, options), format, EncodedText.Of(text), options);
    }

    /// <summary>The mistakes in the document's prose, in order, less those that its comments say to ignore.</summary>
    /// <exception cref="OperationCanceledException"><paramref name="cancellationToken"/> was cancelled.</exception>
    public IReadOnlyList<DocumentFinding> Check(Checker checker, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(checker);
        return CheckedPassage.InSourceOrder(CheckPassages(checker, cancellationToken));
    }

    /// <summary>The file with the first suggestion of each finding written into it, and nothing else changed.</summary>
    /// <param name="findings">Any of the findings that <see cref="Check"/> gave for this document.</param>
    /// <param name="options">Whether to track changes in a Word file.</param>
    /// <exception cref="KanwuException">The document is a PDF or a Word 97 file.</exception>
    /// <exception cref="ArgumentException">A finding belongs to another document.</exception>
    public CorrectedDocument Apply(IEnumerable<DocumentFinding> findings, ApplyOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(findings);
        if (FileFormats.Of(Format).WhyReadOnly is { } refusal)
            throw new KanwuException(refusal);

        var corrections = new List<Correction>();
        var skipped = new List<SkippedCorrection>();
        var end = 0;
        foreach (var finding in findings.OrderBy(finding => finding.Offset))
        {
            if (finding.Document != this)
                throw new ArgumentException("A finding belongs to another document.", nameof(findings));
            var correction = new Correction(finding, EditsFor(finding));
            if (
                (finding.Characters[0].Start < end ? "it overlaps another correction" : Obstacle(correction)) is
                { } reason
            )
            {
                skipped.Add(new SkippedCorrection(finding, reason));
            }
            else if (correction.Edits.Count > 0)
            {
                corrections.Add(correction);
                end = finding.Characters[^1].End;
            }
        }

        var edits = corrections.SelectMany(correction => correction.Edits).ToList();
        var bytes = Source is PackageSource package
            ? package.Write(corrections, options ?? new ApplyOptions())
            : Encoded!.Splice(edits);
        return new CorrectedDocument(bytes, Text, edits)
        {
            Applied = [.. corrections.Select(correction => correction.Finding)],
            Skipped = skipped,
        };
    }

    /// <summary>
    /// The document's prose with its findings, one passage at a time: most files are one, and a table has one a row.
    /// </summary>
    internal IEnumerable<CheckedPassage> CheckPassages(Checker checker, CancellationToken cancellationToken = default)
    {
        var script = Origin is { } origin ? origin.Script : checker.Model.Forms.ScriptOf(Text);
        checker = checker.With(checker.Options with { SurroundingScript = script });
        var locator = new FindingLocator(this, Ignored);
        var passages = Source.Passages().SelectMany(passage => Reflow.Apply(passage, options.EachLine));
        foreach (var (passage, findings) in PassageBatches.Check(passages, checker, cancellationToken))
            yield return locator.Locate(passage, findings);
    }

    /// <summary>
    /// The smallest changes to <see cref="Text"/> that apply a finding's first suggestion, in order and escaped for the
    /// format.
    /// </summary>
    internal IReadOnlyList<TextEdit> EditsFor(DocumentFinding finding) =>
        [
            .. SourceEdits
                .For(finding.Finding.Original, finding.Finding.Suggestions[0].Text, finding.Characters)
                .Select(Source.Escape),
        ];

    /// <summary>
    /// Why a finding's first suggestion may not be applied, or null if it may. Every front end asks here.
    /// </summary>
    internal string? ObstacleTo(DocumentFinding finding) =>
        FileFormats.Of(Format).WhyReadOnly ?? Obstacle(new Correction(finding, EditsFor(finding)));

    private string? Obstacle(Correction correction)
    {
        var (finding, edits) = correction;
        if (FileNames.MayHold(finding.Excerpt, finding.ExcerptOffset))
            return "it may be part of a file name";
        return edits.Select(Obstacle).FirstOrDefault(reason => reason is not null);
    }

    private string? Obstacle(TextEdit edit) =>
        Source.Obstacle(edit) ?? Encoded?.Obstacle(edit.Text) ?? linkedHeadings.ObstacleAt(edit.Offset);
}
