namespace Kanwu.Deciding;

/// <summary>How far the rest of a passage moves a verdict, in log-odds.</summary>
/// <remarks>Set on whole documents of the tuning text; docs/accuracy.md gives what taking each out costs.</remarks>
internal sealed record PassageWeights
{
    public static PassageWeights Chosen { get; } = new();

    /// <summary>The mistakes a token that the ranker expects, knowing nothing of the writer.</summary>
    public double UsualRate { get; init; } = 0.006;

    /// <summary>The passage's own rate counts as much as the usual one once it has this many tokens.</summary>
    public double PriorTokens { get; init; } = 400;

    /// <summary>For each nat between the two rates. Below 1, since the passage's is estimated from verdicts.</summary>
    public double PerLogRate { get; init; } = 0.6;

    /// <summary>The bounds of that shift, for a clean passage and a faulty one.</summary>
    public (double Least, double Most) ForDensity { get; init; } = (-1.5, 1);

    /// <summary>How much lower a narrow search puts that rate than a wide one, so that it can be made up.</summary>
    public double OverlookedRate { get; init; } = 0.0004;

    /// <summary>More is overlooked where more is found: this many mistakes for each.</summary>
    public double OverlookedPerMistake { get; init; } = 0.4;

    /// <summary>The tokens of clean text after which the search may be narrow.</summary>
    public int CleanToRelax { get; init; } = 40;

    /// <summary>How many of those a likely mistake cancels. Text more faulty than that is searched in full.</summary>
    public int CleanPerMistake { get; init; } = 200;

    /// <summary>No more are remembered or owed, so that the search soon follows a change in the text.</summary>
    public int MostClean { get; init; } = 900;

    /// <summary>For each other place where the word stands as written, with other neighbours.</summary>
    public float PerRecurrence { get; init; } = -0.9f;

    public int MostRecurrences { get; init; } = 5;

    /// <summary>The share of that which a known slip gets: writers repeat their usual mistakes too.</summary>
    public float ShareForKnownSlip { get; init; } = 0.2f;

    /// <summary>For an edit toward a spelling that the passage has elsewhere.</summary>
    public float ForOwnSpelling { get; init; } = 0.8f;
}
