using System.CommandLine;
using Kanwu.Papers;

namespace Kanwu.Cli.Options;

/// <summary>The flags that choose a method and its settings.</summary>
internal sealed class MethodFlags
{
    private readonly Option<string> method = new("--method")
    {
        Description = "The method to check with; the default is kanwu. See kanwu methods.",
        HelpName = "NAME",
    };

    private readonly Option<string[]> settings = new("--set")
    {
        Description = "A setting of a published method; may be repeated.",
        HelpName = "KEY=VALUE",
    };

    private readonly Option<string> confusion = new("--confusion")
    {
        Description = "The 2013 bake-off's confusion files, for a published method.",
        HelpName = "DIR",
    };

    public MethodFlags(Command command)
    {
        command.Options.Add(method);
        command.Options.Add(settings);
        command.Options.Add(confusion);
    }

    /// <summary>The checker with the chosen method. Does not load Kanwu.Papers for the default one.</summary>
    public Checker Apply(Checker checker, ParseResult parsed, Shell shell) =>
        parsed.GetValue(method) is null or PaperMethods.Main
        && parsed.GetValue(settings) is null or []
        && parsed.GetValue(confusion) is null
            ? checker
            : Published(checker, parsed, shell);

    private Checker Published(Checker checker, ParseResult parsed, Shell shell)
    {
        var name = parsed.GetValue(method) ?? PaperMethods.Main;
        var values = new Dictionary<string, string>();
        foreach (var pair in parsed.GetValue(settings) ?? [])
        {
            if (pair.Split('=', 2) is not [var key, var value])
                throw new KanwuException($"--set takes KEY=VALUE, not '{pair}'.");
            values[key] = value;
        }

        if (parsed.GetValue(confusion) is { } folder)
            values["confusion"] = folder;
        foreach (
            var setting in PaperMethods
                .All.Where(described => described.Name == name)
                .SelectMany(described => described.Settings)
        )
        {
            if (setting.IsPath && values.TryGetValue(setting.Key, out var path))
                values[setting.Key] = shell.Resolve(path);
        }

        return PaperMethods.Create(name, checker, values);
    }
}
