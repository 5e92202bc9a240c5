namespace Kanwu.Train.Data;

/// <summary>One file of the corpus, and how the training uses it.</summary>
internal sealed record CorpusSource(string Path)
{
    /// <summary>Left out of all training, to measure false alarms.</summary>
    private const string Measured = "hant-taiwan-md";

    /// <summary>Left out of the language models, so that the ranker meets text that is new to them.</summary>
    private static readonly string[] ForRanker =
    [
        "hant-plurality",
        "mixed-ntrex",
        "hans-cmrc2018",
        "hant-leew-blog",
        "hans-storybooks",
        "hans-cs-self-learning",
        "hans-yihong-blog",
    ];

    /// <summary>
    /// Large sources in one narrow style, and the share of each that is used, lest they drown everyday prose.
    /// </summary>
    private static readonly Dictionary<string, double> Narrow = new()
    {
        ["hant-ly-gazette-spoken"] = 0.8,
        ["hans-smile"] = 0.5,
        ["hant-tainan-news"] = 0.8,
        ["hant-audreyt-transcripts"] = 1,
        ["hant-president-news"] = 1,
        ["hans-laws"] = 0.7,
        ["hant-tw-laws"] = 0.6,
        ["hans-lctt-tech"] = 1,
        ["hans-cpsycoun"] = 0.6,
        ["hans-emollm"] = 0.6,
        ["mixed-mdn"] = 1,
    };

    public string Name => DataFolder.NameOf(Path);

    public bool TrainsRanker => ForRanker.Contains(Name);

    public bool TrainsLanguageModels => Name != Measured && !TrainsRanker;

    /// <summary>Whether it is everyday, encyclopedic or literary prose, which is scarce.</summary>
    public bool IsProse => !Narrow.ContainsKey(Name);

    public double Share => Narrow.GetValueOrDefault(Name, 1);

    public bool IsTraditional => Name.StartsWith("hant-", StringComparison.Ordinal);

    public bool IsSimplified => Name.StartsWith("hans-", StringComparison.Ordinal);

    public static CorpusSource[] In(DataFolder data) =>
        [.. data.Files("corpus").Select(path => new CorpusSource(path))];

    public IEnumerable<string> Paragraphs() => TextFile.Lines(Path);
}
