using System.Text;
using Kanwu.Documents;
using Kanwu.Documents.Encodings;
using Kanwu.Documents.Prose;

namespace Kanwu.Cli.Inputs;

/// <summary>The types of file that a folder run passes over although they hold Chinese, or may.</summary>
internal sealed class UnreadTypes
{
    private const int SampleBytes = 1 << 16;
    private const int MostNamed = 12;

    /// <summary>Documents whose text cannot be seen without opening them.</summary>
    private static readonly HashSet<string> Sealed =
    [
        ".ppt",
        ".pps",
        ".ppsx",
        ".odp",
        ".epub",
        ".pages",
        ".numbers",
        ".wps",
        ".et",
        ".dps",
        ".ofd",
        ".xlsb",
        ".dotx",
    ];

    private readonly SortedDictionary<string, string> examples = new(StringComparer.Ordinal);

    /// <summary>One line for the user, or null if there is nothing to say.</summary>
    public string? Notice
    {
        get
        {
            if (examples.Count == 0)
                return null;
            var named = examples
                .Take(MostNamed)
                .Select(pair => pair.Key == "" ? pair.Value : $"*{pair.Key} ({pair.Value})");
            var more = examples.Count > MostNamed ? $" and {examples.Count - MostNamed} more" : "";
            return $"files of these types were not checked: {string.Join(", ", named)}{more}; "
                + "give them a format in [types] of kanwu.toml, or exclude them";
        }
    }

    /// <param name="name">The file's name for the user.</param>
    /// <param name="file">A regular file.</param>
    public void Add(string name, FileInfo file)
    {
        var type = Path.GetExtension(name).ToLowerInvariant();
        if (!examples.ContainsKey(type) && (Sealed.Contains(type) || HoldsChinese(file)))
            examples[type] = name;
    }

    private static bool HoldsChinese(FileInfo file)
    {
        try
        {
            using var stream = AtomicFile.Open(file.FullName);
            var buffer = new byte[Math.Min(SampleBytes, file.Length)];
            var sample = buffer.AsSpan(0, stream.ReadAtLeast(buffer, buffer.Length, throwOnEndOfStream: false));
            var isWide = EncodingDetector.Marked(sample) is { UnitBytes: > 1 };
            if (!isWide && (Ascii.IsValid(sample) || EncodingDetector.HasControls(sample)))
                return false;

            // No encoding uses the lowest bytes within a character.
            var isCut = sample.Length == SampleBytes && !isWide;
            var whole = isCut ? sample[..(sample.LastIndexOfAnyInRange((byte)0, (byte)'/') + 1)] : sample;
            return Han.IsIn(EncodedText.Decode(whole.ToArray()).Text);
        }
        catch (Exception exception) when (exception is KanwuException or IOException)
        {
            // It is not text that Kanwu could read under any name.
            return false;
        }
    }
}
