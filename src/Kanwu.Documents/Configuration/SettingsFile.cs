namespace Kanwu.Documents.Configuration;

/// <summary>Reads the small files that steer a check.</summary>
internal static class SettingsFile
{
    public static string ReadText(string path) =>
        File.Exists(path) ? File.ReadAllText(path) : throw new KanwuException($"{path}: no such file.");

    /// <summary>The lists in these files as one. The checker's model tells Big5 from GBK.</summary>
    public static WordList ReadWords(IEnumerable<string> paths, Checker checker) =>
        paths.Aggregate(WordList.Empty, (words, path) => words.Combine(WordList.Parse(ReadText(path))));
}
