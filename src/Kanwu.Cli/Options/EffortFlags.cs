using System.CommandLine;
using Kanwu.Reader;
using Kanwu.Settings;

namespace Kanwu.Cli.Options;

/// <summary>The flags that say whether the reader is asked, and whether its cache is.</summary>
internal sealed class EffortFlags
{
    private readonly Option<string> effort = new("--effort")
    {
        Description = "fast: the built-in model; deep: the reader too, which is the default once it is installed.",
        HelpName = "EFFORT",
    };

    private readonly Option<bool> noCache = Switch.Named("--no-cache", "Neither read nor write the reader's cache.");

    public EffortFlags(Command command)
    {
        command.Options.Add(effort);
        command.Options.Add(noCache);
    }

    public Efforts Read(ParseResult parsed, Shell shell, Checker fast, ReaderCache cache = ReaderCache.Disk)
    {
        Effort? flagged = parsed.GetValue(effort) is { } name ? SettingNames.ParseEffort(name) : null;
        if (flagged == Effort.Deep && !fast.UsesMainMethod)
            throw new KanwuException("--effort deep goes with Kanwu's own method, not with a published one.");
        return new Efforts(fast, flagged, parsed.GetValue(noCache) ? ReaderCache.None : cache, shell);
    }
}
