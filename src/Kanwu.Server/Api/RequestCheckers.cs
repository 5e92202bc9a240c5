using System.Collections.Concurrent;
using Kanwu.Papers;
using Kanwu.Server.Deep;
using Kanwu.Settings;

namespace Kanwu.Server.Api;

/// <summary>Makes each request's checker: its settings over the server's.</summary>
internal sealed class RequestCheckers(LiveProject project, DeepCheckers deep)
{
    /// <summary>A published method builds tables when it is made, so each is made once.</summary>
    private readonly ConcurrentDictionary<string, Checker> methods = new();

    public Checker Configured => project.Checker;

    public ProjectConfiguration Configuration => project.Configuration;

    /// <summary>The effort that a flag or kanwu.toml sets, if either does.</summary>
    public Effort? StatedEffort => project.Loaded.StatedEffort;

    /// <summary>The effort of a request that names none.</summary>
    public Effort UsualEffort => deep.EffortFor(StatedEffort);

    /// <summary>Nobody may read a fix before it is applied, so by default it makes only the safe corrections.</summary>
    public Mode FixMode => Configuration.FixMode ?? Mode.Precise;

    /// <summary>The mode for learners' work, as in a class report.</summary>
    public Mode MarkingMode => Configuration.Mode ?? Mode.Thorough;

    /// <exception cref="KanwuException">The effort is unknown, or is deep for a published method.</exception>
    public Effort EffortOf(CheckSettings settings)
    {
        Effort? asked = settings.Effort is null ? null : SettingNames.ParseEffort(settings.Effort);
        if (!NamesPublishedMethod(settings))
            return asked ?? UsualEffort;
        return asked == Effort.Deep
            ? throw new KanwuException($"deep effort is for Kanwu's own method, not for '{settings.Method}'.")
            : Effort.Fast;
    }

    /// <param name="settings">What the request sets.</param>
    /// <param name="effort">From <see cref="EffortOf"/>, which also chooses the request's lane in the queue.</param>
    /// <param name="defaultMode">The mode if the request sets none; by default the server's.</param>
    /// <exception cref="KanwuException">A setting is not valid, or deep effort cannot be had.</exception>
    public Checker For(CheckSettings settings, Effort effort, Mode? defaultMode = null)
    {
        var server = project.Checker.Options;
        var ignored = (settings.IgnoreKinds ?? []).Select(kind => SettingNames.ParseKind(kind ?? "null"));
        var checker = settings.Method is null ? project.Checker : methods.GetOrAdd(settings.Method, CreateMethod);
        checker = checker.With(
            server with
            {
                Mode = settings.Mode is null ? defaultMode ?? server.Mode : SettingNames.ParseMode(settings.Mode),
                Language = settings.Lang is null ? server.Language : SettingNames.ParseLanguage(settings.Lang),
                IgnoredKinds = [.. server.IgnoredKinds, .. ignored],
                Words = server.Words.Combine(ParseWords(settings.Words ?? [])),
                // Fast requests run side by side. Deep ones run one at a time, and leave them a processor.
                Threads = effort == Effort.Deep ? Math.Max(1, server.Threads - 1) : 1,
            }
        );
        return effort == Effort.Deep ? deep.Like(checker) : checker;
    }

    private static bool NamesPublishedMethod(CheckSettings settings) =>
        settings.Method is { } name && !name.Equals(PaperMethods.Main, StringComparison.OrdinalIgnoreCase);

    /// <summary>
    /// Starts from the main method, which a request may ask for even when the server's own is another.
    /// </summary>
    private Checker CreateMethod(string name) => PaperMethods.Create(name, Configured.WithoutReader());

    private static WordList ParseWords(IEnumerable<string?> entries)
    {
        try
        {
            return WordList.Parse(string.Join('\n', entries));
        }
        catch (KanwuException e)
        {
            throw new KanwuException($"words, {e.Message}", e);
        }
    }
}
