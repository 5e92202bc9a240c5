using System.CommandLine;

namespace Kanwu.Cli.Options;

/// <summary>The flags that choose a method and its settings.</summary>
internal sealed class MethodFlags
{
    private readonly Option<string> method = new("--method") { Description = "The method to check with; the default is kanwu.", HelpName = "NAME" };

    public MethodFlags(Command command) => command.Options.Add(method);

    /// <summary>The checker with the chosen method. Must not load Kanwu.Papers for the default one.</summary>
    public Checker Apply(Checker checker, ParseResult parsed, Shell shell) => parsed.GetValue(method) switch
    {
        null or "kanwu" => checker,
        var name => throw new KanwuException($"unknown method '{name}'; use kanwu."),
    };
}
