using System.Globalization;

namespace Kanwu.Train.Data;

/// <summary>Gives a fold to each repository that a labelled set was drawn from, as SOURCES.tsv lists them.</summary>
/// <remarks>A repository has its own terms and writers, and may be among the unseen text too.</remarks>
internal sealed class Repositories
{
    private readonly Dictionary<string, List<int>> foldsOfLines = [];
    private readonly Dictionary<string, int> foldsOfFiles = [];

    public Repositories(DataFolder data, int folds)
    {
        var path = Path.Combine(data.Root, "SOURCES.tsv");
        var rows = File.Exists(path) ? File.ReadLines(path).Select(line => line.Split('\t')) : [];
        var files = rows.Where(row => row.Length >= 5).ToLookup(row => row[0]);
        var foldsOfOrigins = new Dictionary<string, int>();
        foreach (var set in files.Where(file => file.Key.StartsWith("errors/train/", StringComparison.Ordinal)))
        {
            if (set.Count() < folds || set.Any(row => LineCount(row) == 0))
                continue;
            var lines = foldsOfLines[DataFolder.NameOf(set.Key)] = [];
            foreach (var (number, row) in set.Index())
                lines.AddRange(Enumerable.Repeat(foldsOfOrigins[row[1]] = number % folds, LineCount(row)));
        }

        foreach (var file in files.Where(file => foldsOfOrigins.ContainsKey(file.First()[1])))
            foldsOfFiles[DataFolder.NameOf(file.Key)] = foldsOfOrigins[file.First()[1]];
    }

    public int? FoldOfLine(string set, int number) =>
        foldsOfLines.TryGetValue(set, out var lines) && number < lines.Count ? lines[number] : null;

    public int? FoldOfFile(string name) => foldsOfFiles.TryGetValue(name, out var fold) ? fold : null;

    private static int LineCount(string[] row) =>
        int.TryParse(row[4].Split(' ')[0], CultureInfo.InvariantCulture, out var count) ? count : 0;
}
