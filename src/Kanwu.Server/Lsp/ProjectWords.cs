using System.Text;
using Kanwu.Documents;
using Kanwu.Documents.Encodings;
using Kanwu.Settings;

namespace Kanwu.Server.Lsp;

/// <summary>Adds words to a project's first word list, and gives the project one if it has none.</summary>
internal static class ProjectWords
{
    private const string Setting = $"words = [\"{ProjectConfiguration.DefaultWordListName}\"]";

    /// <param name="word">The entry to add.</param>
    /// <param name="configuration">The project's configuration.</param>
    /// <param name="root">Where to put kanwu.toml if there is none; null if there is no such place.</param>
    /// <exception cref="KanwuException">A file could not be changed, and is as it was.</exception>
    public static void Add(string word, ProjectConfiguration configuration, string? root)
    {
        if (configuration.WordFiles is [var list, ..])
        {
            AppendLine(list, word);
            return;
        }

        if (configuration.FilePath is null && root is null)
            throw new KanwuException("save the file or open a folder first, so that the word list has a place.");
        var settings = configuration.FilePath ?? Path.Combine(root!, ProjectConfiguration.FileName);
        var existing = File.Exists(settings) ? SettingsFile.Read(settings, text => text) : null;
        if (existing is not null && !CanTakeSetting(existing, settings))
            throw new KanwuException($"{settings} names no word list that is in use; write {Setting} in it.");
        AppendLine(Path.Combine(Path.GetDirectoryName(settings)!, ProjectConfiguration.DefaultWordListName), word);
        AppendLine(settings, existing is null ? $"version = 1\n{Setting}" : Setting);
    }

    private static bool CanTakeSetting(string settings, string path)
    {
        try
        {
            return ConfigurationParser.Parse($"{settings}\n{Setting}\n", path).WordFiles.Count > 0;
        }
        catch (KanwuException)
        {
            return false;
        }
    }

    /// <summary>Keeps the file's encoding and its kind of line ending.</summary>
    private static void AppendLine(string path, string line)
    {
        if (!File.Exists(path))
        {
            AtomicFile.Write(path, Encoding.UTF8.GetBytes(line + "\n"));
            return;
        }

        var bytes = AtomicFile.Read(path);
        var file = EncodedText.Decode(bytes);
        if (file.Obstacle(line) is { } obstacle)
            throw new KanwuException($"{path}: {obstacle}.");
        var ending = file.Text.Contains("\r\n", StringComparison.Ordinal) ? "\r\n" : "\n";
        var added = (file.Text is "" or [.., '\n'] ? "" : ending) + line + ending;
        AtomicFile.Write(path, file.Splice([new(file.Text.Length, 0, added)]), expected: bytes);
    }
}
