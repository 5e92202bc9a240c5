using Kanwu.Settings;

namespace Kanwu.Cli.Options;

/// <summary>A checker and the configuration that shaped it.</summary>
internal sealed record Project(Checker Checker, ProjectConfiguration Configuration);

/// <summary>
/// Gives each folder the checker that its nearest kanwu.toml and the flags call for. Safe on any thread.
/// </summary>
internal sealed class CheckerSource
{
    private readonly Checker defaults;
    private readonly Checker flagged;
    private readonly ProjectConfiguration flags;
    private readonly ProjectConfiguration? chosen;
    private readonly string? encoding;
    private readonly Dictionary<string, Project> projects = [];

    /// <param name="defaults">The model, the method and the command's default options.</param>
    /// <param name="flags">What the command line sets.</param>
    /// <param name="chosen">A configuration for every folder, or null to search upward from each.</param>
    /// <param name="encoding">The encoding of word lists whose own cannot be told.</param>
    public CheckerSource(Checker defaults, ProjectConfiguration flags, ProjectConfiguration? chosen, string? encoding)
    {
        this.defaults = defaults;
        this.flags = flags;
        this.chosen = chosen;
        this.encoding = encoding;
        flagged = flags.Apply(defaults, encoding);
    }

    public bool UsesConfiguredProfile { get; init; } = true;

    public required Efforts Efforts { get; init; }

    /// <summary>
    /// Whether to give fast checkers whatever the effort, for a caller that asks the reader afterwards.
    /// </summary>
    public bool StaysFast { get; init; }

    public string? Encoding => encoding;

    public int Threads => defaults.Options.Threads;

    /// <summary>The word lists and the profile that the flags name.</summary>
    public IEnumerable<string> FlaggedFiles => flags.Files;

    /// <summary>
    /// A source with the same model and flags that reads every configuration, word list and profile afresh.
    /// </summary>
    public CheckerSource Reread()
    {
        var current = chosen?.FilePath is { } path ? ProjectConfiguration.Load(path) : chosen;
        return new CheckerSource(defaults, flags, current, encoding)
        {
            Efforts = Efforts,
            StaysFast = StaysFast,
            UsesConfiguredProfile = UsesConfiguredProfile,
        };
    }

    public Project For(string folder)
    {
        var path = chosen is null ? ProjectConfiguration.Locate(folder) : null;
        lock (projects)
        {
            if (!projects.TryGetValue(path ?? "", out var project))
            {
                var configuration = path is null
                    ? chosen ?? ProjectConfiguration.None
                    : ProjectConfiguration.Load(path);
                projects[path ?? ""] = project = new Project(Configure(configuration), configuration);
            }

            return project;
        }
    }

    /// <summary>The flags over a configuration over the defaults. Reads the configuration's word lists anew.</summary>
    public Checker Configure(ProjectConfiguration configuration)
    {
        var options = (UsesConfiguredProfile ? configuration : configuration with { ProfileFile = null })
            .Apply(defaults, encoding)
            .Options;
        var fixMode = defaults.Options.Mode == Mode.Precise ? configuration.FixMode : null;
        options = options with
        {
            Mode = flags.Mode ?? fixMode ?? options.Mode,
            Language = flags.Language ?? options.Language,
            IgnoredKinds = [.. options.IgnoredKinds, .. flags.IgnoredKinds],
            Words = options.Words.Combine(flagged.Options.Words),
            Profile = flagged.Options.Profile ?? options.Profile,
        };
        return StaysFast ? defaults.With(options) : Efforts.CheckerFor(options, configuration.Effort);
    }
}
