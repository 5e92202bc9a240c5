using System.Text.Encodings.Web;
using System.Text.Json;
using Kanwu.Documents;

namespace Kanwu.Settings;

/// <summary>
/// Findings that a project has chosen to live with. They are known by file and nearby text, so lines may move.
/// </summary>
/// <remarks>A file is given by its full path, or as <c>-</c> if it has none.</remarks>
internal sealed class Baseline(string path)
{
    private const int Version = 1;
    private static readonly JsonWriterOptions Layout = new()
    {
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
        Indented = true,
        NewLine = "\n",
    };

    /// <summary>
    /// Code units of context on each side: enough to tell findings apart, few enough to outlast most edits.
    /// </summary>
    private const int Reach = 4;

    private readonly string folder = Path.GetDirectoryName(path)!;
    private readonly Dictionary<Entry, int> counts = [];

    public int Count => counts.Values.Sum();

    public static Baseline Read(string path) => SettingsFile.Read(path, text => Parse(text, path));

    public static Baseline Parse(string text, string path)
    {
        try
        {
            using var json = JsonDocument.Parse(text);
            if (json.RootElement.GetProperty("version").GetInt32() is not Version and var found)
                throw new KanwuException(
                    $"this baseline is of version {found}, and this Kanwu reads version {Version}; update Kanwu."
                );
            var baseline = new Baseline(path);
            foreach (var item in json.RootElement.GetProperty("findings").EnumerateArray())
                baseline.Add(
                    new Entry(Field(item, "path"), Field(item, "before"), Field(item, "original"), Field(item, "after"))
                );
            return baseline;
        }
        catch (Exception e)
            when (e
                    is JsonException
                        or InvalidOperationException
                        or KeyNotFoundException
                        or FormatException
                        or ArgumentException
            )
        {
            throw new KanwuException(
                "this is not a baseline, or it is damaged; delete it and make a new one with --update-baseline.",
                e
            );
        }

        static string Field(JsonElement item, string name) =>
            item.GetProperty(name).GetString() ?? throw new FormatException();
    }

    /// <summary>
    /// Whether a finding is new. Each entry excuses one finding, so a further copy of an old mistake is new.
    /// </summary>
    public bool IsNew(string file, DocumentFinding finding)
    {
        // An entry may date from when something beside the finding was read as prose, and not yet known for code.
        return !Excuses(EntryOf(file, finding))
            && !Excuses(EntryOf(file, finding, finding.Excerpt, finding.ExcerptOffset));
    }

    public void Add(string file, DocumentFinding finding) => Add(EntryOf(file, finding));

    /// <summary>
    /// Carries over an older baseline's entries for files that still exist and were not checked this time.
    /// </summary>
    public void KeepUnchecked(Baseline older, IEnumerable<string> checkedFiles)
    {
        var checkedPaths = checkedFiles.Select(PathOf).ToHashSet();
        foreach (var (entry, count) in older.counts)
        {
            if (!checkedPaths.Contains(entry.Path) && File.Exists(Path.Combine(folder, entry.Path)))
                counts[entry] = count;
        }
    }

    /// <summary>Sorted, so that it makes small diffs.</summary>
    public byte[] ToBytes()
    {
        using var bytes = new MemoryStream();
        using (var json = new Utf8JsonWriter(bytes, Layout))
        {
            json.WriteStartObject();
            json.WriteNumber("version", Version);
            json.WriteStartArray("findings");
            foreach (
                var entry in counts
                    .SelectMany(pair => Enumerable.Repeat(pair.Key, pair.Value))
                    .OrderBy(entry => entry.ToString(), StringComparer.Ordinal)
            )
            {
                json.WriteStartObject();
                json.WriteString("path", entry.Path);
                json.WriteString("before", entry.Before);
                json.WriteString("original", entry.Original);
                json.WriteString("after", entry.After);
                json.WriteEndObject();
            }

            json.WriteEndArray();
            json.WriteEndObject();
        }

        return [.. bytes.ToArray(), (byte)'\n'];
    }

    private void Add(Entry entry) => counts[entry] = counts.GetValueOrDefault(entry) + 1;

    private bool Excuses(Entry entry) => counts.GetValueOrDefault(entry) > 0 && counts[entry]-- > 0;

    private Entry EntryOf(string file, DocumentFinding finding) =>
        EntryOf(file, finding, finding.Context, finding.ContextOffset);

    /// <summary>Context stops at punctuation, so that rewriting the next clause changes nothing.</summary>
    private Entry EntryOf(string file, DocumentFinding finding, string context, int offset)
    {
        var before = context[..offset].Reverse().Take(Reach).TakeWhile(char.IsLetterOrDigit).Reverse();
        var after = context.Skip(offset + finding.Finding.Length).Take(Reach).TakeWhile(char.IsLetterOrDigit);
        return new Entry(PathOf(file), string.Concat(before), finding.Finding.Original, string.Concat(after));
    }

    private string PathOf(string file) =>
        Path.IsPathRooted(file) ? Path.GetRelativePath(folder, file).Replace(Path.DirectorySeparatorChar, '/') : file;

    private sealed record Entry(string Path, string Before, string Original, string After);
}
