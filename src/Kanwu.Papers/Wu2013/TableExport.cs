using System.Globalization;
using Kanwu.Text;

namespace Kanwu.Papers.Wu2013;

/// <summary>
/// Writes each translation once, as the decoder is offered it, for <see cref="TranslationTable"/> to read.
/// </summary>
internal sealed class TableExport
{
    private const string Heading = "# Kanwu translation table: typo, correction, probability";

    private readonly string path;
    private readonly Alphabet alphabet;
    private readonly HashSet<string> written = [];

    public TableExport(string path, Alphabet alphabet)
    {
        this.path = path;
        this.alphabet = alphabet;
        Guard(() =>
        {
            if (File.Exists(path) && new FileInfo(path).Length > 0)
                throw new KanwuException($"{path}: this file exists; delete it first, or export to another.");
            File.WriteAllText(path, Heading + "\n");
        });
    }

    public void Add(ushort[] ids, IEnumerable<Translation> translations)
    {
        var lines = translations.Select(translation => Line(ids, translation));
        lock (written)
        {
            if (string.Concat(lines.Where(written.Add)) is { Length: > 0 } unwritten)
                Guard(() => File.AppendAllText(path, unwritten));
        }
    }

    private string Line(ushort[] ids, Translation translation)
    {
        var (typo, correction) = (
            alphabet.Spell(ids.AsSpan(translation.Start..translation.End)),
            alphabet.Spell(translation.Target)
        );
        return string.Create(
            CultureInfo.InvariantCulture,
            $"{typo} {correction} {Math.Pow(10, translation.Log10Probability):G6}\n"
        );
    }

    private void Guard(Action write)
    {
        try
        {
            write();
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            throw new KanwuException($"{path}: cannot write the table: {e.Message}", e);
        }
    }
}
