using Kanwu.Train.Reader;

namespace Kanwu.Train.Data;

/// <summary>A document of unseen/train: unedited prose that no language model has read.</summary>
internal sealed record UnseenDocument(string Source, string[] Paragraphs, int Number)
{
    public bool TeachesTagger => ReaderFolds.TeachesTagger(Number);
}

/// <summary>Reads unseen/train, where an empty line ends a document.</summary>
internal static class UnseenText
{
    private const string Folder = "unseen/train";

    /// <summary>None if the data folder has no such text.</summary>
    public static IEnumerable<UnseenDocument> Read(DataFolder data) =>
        Directory.Exists(Path.Combine(data.Root, Folder)) ? data.Files(Folder).SelectMany(Documents) : [];

    private static IEnumerable<UnseenDocument> Documents(string path)
    {
        List<string> paragraphs = [];
        var number = 0;
        foreach (var line in TextFile.Lines(path).Append(""))
        {
            if (line.Length > 0)
                paragraphs.Add(line);
            if (line.Length > 0 || paragraphs.Count == 0)
                continue;
            yield return new UnseenDocument(DataFolder.NameOf(path), [.. paragraphs], number++);
            paragraphs.Clear();
        }
    }
}
