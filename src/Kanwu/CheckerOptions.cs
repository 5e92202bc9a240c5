namespace Kanwu;

/// <summary>What a <see cref="Checker"/> reports, and how.</summary>
public sealed record CheckerOptions
{
    /// <summary>How sure a finding must be. The default is <see cref="Mode.Balanced"/>.</summary>
    public Mode Mode { get; init; } = Mode.Balanced;

    /// <summary>The language of the reasons. The default follows the text's script.</summary>
    public MessageLanguage Language { get; init; }

    /// <summary>Kinds of mistake to leave alone. The default is none.</summary>
    public IReadOnlyCollection<FindingKind> IgnoredKinds { get; init; } = [];

    /// <summary>The user's own words and corrections. The default is none.</summary>
    public WordList Words { get; init; } = WordList.Empty;

    /// <summary>What was learned from a class's marked work. The default is none.</summary>
    public Profile? Profile { get; init; }

    /// <summary>
    /// How many threads one call may use on a long text. Findings do not depend on it. The default is 1.
    /// </summary>
    public int Threads { get; init; } = 1;

    /// <summary>The script of the file that a text is a row or a line of, for a text that shows none itself.</summary>
    internal Scripts.Script? SurroundingScript { get; init; }

    /// <summary>Told, on any thread, how many more UTF-16 units a check at deep effort has got through.</summary>
    internal Action<int>? Progress { get; init; }
}
