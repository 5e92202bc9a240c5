using Kanwu.Documents.Data;
using Kanwu.Documents.Encodings;
using Kanwu.Documents.Formats;
using Kanwu.Scripts;

namespace Kanwu.Documents;

/// <summary>What a line takes from the stream that it is part of.</summary>
/// <param name="Lines">The lines before it.</param>
/// <param name="Offset">The UTF-16 code units before it.</param>
/// <param name="Script">The script that it shows, or else that of the latest line to show one.</param>
internal readonly record struct LineOrigin(int Lines, int Offset, Script? Script);

/// <summary>
/// Gives each line of a stream of plain text or JSON Lines as a document, as soon as it arrives, in constant memory.
/// </summary>
/// <remarks>
/// A line keeps its ending, so the lines' corrected bytes add up to the corrected stream. Findings count lines and
/// offsets from the start of the stream.
/// </remarks>
internal static class StreamedLines
{
    /// <summary>The lines, to be checked by <paramref name="checker"/>, whose model tells their script.</summary>
    /// <exception cref="KanwuException">A line is too long, or is not text in the stream's encoding.</exception>
    public static IEnumerable<Document> Open(Stream stream, Checker checker, DocumentOptions options)
    {
        options = options with { EachLine = true };
        var format = options.Format is FileFormat.JsonLines ? FileFormat.JsonLines : FileFormat.Text;

        // One filter serves all lines, so only the first record must have every field that is asked for.
        var fields = new FieldFilter(options.Fields);
        var (lines, offset, script) = (0, 0, (Script?)null);
        foreach (var line in new EncodedLines(stream, options.Encoding).Read())
        {
            Source source =
                format == FileFormat.Text ? new PlainText(line.Text) : new JsonText(line.Text, fields, lines);
            script = checker.Model.Forms.ScriptOf(line.Text) ?? script;
            yield return new Document(source, format, line, options) { Origin = new LineOrigin(lines, offset, script) };

            // An endless stream outruns 32 bits; its counts then start again instead of turning negative.
            lines = lines < int.MaxValue - Limits.StreamedLineBytes ? lines + 1 : 0;
            offset = offset < int.MaxValue - (2 * Limits.StreamedLineBytes) ? offset + line.Text.Length : 0;
        }
    }
}
