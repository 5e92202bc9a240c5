using System.CommandLine;
using System.Globalization;
using Kanwu.Documents.Encodings;
using Kanwu.Reader;
using Kanwu.Settings;

namespace Kanwu.Cli.Options;

/// <summary>The flags of every command that checks text. Making one adds them to the command.</summary>
internal sealed class CheckerFlags
{
    private const int MostThreads = 1024;

    private readonly Option<string> mode = new("--mode")
    {
        Description = "precise: safe to apply unread; balanced: for edited text; thorough: for learners' work.",
        HelpName = "MODE",
    };

    private readonly Option<string> language = new("--lang")
    {
        Description = "The language of the reasons: auto, zh-Hant, zh-Hans or en.",
        HelpName = "LANGUAGE",
    };

    private readonly Option<string[]> words = new("--words")
    {
        Description = "A word list; may be repeated.",
        HelpName = "FILE",
    };
    private readonly Option<string> profile = new("--profile")
    {
        Description = "A profile from kanwu learn.",
        HelpName = "FILE",
    };

    private readonly Option<string[]> ignoredKinds = new("--ignore-kind")
    {
        Description = "Kinds of mistake to leave alone, such as particle,pronoun.",
        HelpName = "KINDS",
    };

    private readonly Option<string> configuration = new("--config")
    {
        Description = "Use this file in place of the nearest kanwu.toml.",
        HelpName = "FILE",
    };
    private readonly Option<bool> noConfiguration = Switch.Named("--no-config", "Use no kanwu.toml.");

    private readonly Option<string> encoding = new("--encoding")
    {
        Description = "The encoding of text files, such as utf-8, big5 or gbk; by default it is detected.",
        HelpName = "NAME",
    };

    private readonly Option<string> threads = new("--threads")
    {
        Description = "How many threads to use; the default is one for each core.",
        HelpName = "N",
    };
    private readonly ModelFlag model;
    private readonly MethodFlags method;
    private readonly EffortFlags effort;
    private readonly bool forLearning;

    /// <param name="command">The command to add them to.</param>
    /// <param name="forLearning">
    /// Whether the command makes a profile, and so takes no mode and needs none to exist.
    /// </param>
    public CheckerFlags(Command command, bool forLearning = false)
    {
        this.forLearning = forLearning;
        foreach (
            var option in new Option[]
            {
                mode,
                language,
                words,
                profile,
                ignoredKinds,
                configuration,
                noConfiguration,
                encoding,
                threads,
            }
        )
        {
            if (!forLearning || (option != mode && option != profile))
                command.Options.Add(option);
        }

        model = new ModelFlag(command);
        method = new MethodFlags(command);
        effort = new EffortFlags(command);
    }

    /// <summary>
    /// Whether the command is a server. Its checkers are fast ones, and its reader's cache stays in memory.
    /// </summary>
    public bool Serves { get; init; }

    /// <summary>The checker for the working folder: the flags over the nearest kanwu.toml over the defaults.</summary>
    public Checker CreateChecker(ParseResult parsed, Shell shell) =>
        CreateSource(parsed, shell).For(shell.WorkingDirectory).Checker;

    /// <summary>
    /// Checkers for files in any folder. A default of <see cref="Mode.Precise"/> means that nobody reads the findings,
    /// so fix-mode applies.
    /// </summary>
    public CheckerSource CreateSource(ParseResult parsed, Shell shell, Mode defaultMode = Mode.Balanced)
    {
        var flags = new ProjectConfiguration
        {
            Mode = parsed.GetValue(mode) is { } modeName ? SettingNames.ParseMode(modeName) : null,
            Language = parsed.GetValue(language) is { } tag ? SettingNames.ParseLanguage(tag) : null,
            IgnoredKinds = Array.ConvertAll(CommaSeparated(parsed.GetValue(ignoredKinds)), SettingNames.ParseKind),
            WordFiles = Array.ConvertAll(parsed.GetValue(words) ?? [], shell.Resolve),
            ProfileFile = parsed.GetValue(profile) is { } path ? shell.Resolve(path) : null,
        };
        var chosen =
            parsed.GetValue(configuration) is { } file ? ProjectConfiguration.Load(shell.Resolve(file))
            : parsed.GetValue(noConfiguration) ? ProjectConfiguration.None
            : null;
        var checker = method.Apply(model.Load(parsed, shell), parsed, shell);
        return new CheckerSource(
            checker.With(checker.Options with { Mode = defaultMode, Threads = Threads(parsed) }),
            flags,
            chosen,
            Encoding(parsed)
        )
        {
            Efforts = effort.Read(parsed, shell, checker, Serves ? ReaderCache.Memory : ReaderCache.Disk),
            StaysFast = Serves,
            UsesConfiguredProfile = !forLearning && flags.ProfileFile is null,
        };
    }

    /// <summary>What --encoding names. An unknown name is one error here, not one for each file.</summary>
    private string? Encoding(ParseResult parsed)
    {
        var name = parsed.GetValue(encoding);
        if (name is not null)
            TextEncoding.Named(name);
        return name;
    }

    private static string[] CommaSeparated(string[]? values) =>
        string.Join(',', values ?? [])
            .Split(',', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);

    private int Threads(ParseResult parsed) =>
        parsed.GetValue(threads) switch
        {
            null => Environment.ProcessorCount,
            var text
                when int.TryParse(text, CultureInfo.InvariantCulture, out var count)
                    && count is >= 1 and <= MostThreads => count,
            var text => throw new KanwuException($"--threads takes a number from 1 to {MostThreads}, not '{text}'."),
        };
}
