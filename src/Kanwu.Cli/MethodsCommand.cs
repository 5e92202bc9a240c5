using System.CommandLine;
using Kanwu.Cli.Options;
using Kanwu.Papers;

namespace Kanwu.Cli;

internal static class MethodsCommand
{
    public static Command Create(Shell shell)
    {
        var name = new Argument<string>("method")
        {
            Description = "Show this method alone.",
            Arity = ArgumentArity.ZeroOrOne,
        };
        var rules = Switch.Named("--rules", "Print the rules of chang2015, to read or to edit.");
        var command = new Command("methods", "List the methods for --method, and their settings for --set.")
        {
            name,
            rules,
        };
        command.SetAction(parsed =>
        {
            if (parsed.GetValue(rules))
                PrintRules(shell.Out);
            else
                PrintMethods(parsed.GetValue(name), shell.Out);
        });
        return command;
    }

    private static void PrintRules(TextWriter output) => output.Write(Papers.Chang2015.RuleFormat.BuiltInText);

    private static void PrintMethods(string? name, TextWriter output)
    {
        if (name is null or PaperMethods.Main)
            output.WriteLine($"{PaperMethods.Main}: Kanwu's own method, and the default. It has no settings.");
        if (name is PaperMethods.Main)
            return;
        foreach (var method in name is null ? PaperMethods.All : [PaperMethods.Describe(name)])
        {
            if (name is null)
                output.WriteLine();
            output.WriteLine($"{method.Name}: {method.Summary}");
            foreach (var setting in method.Settings)
            {
                var example = $"{setting.Key}={(setting.IsPath ? "PATH" : setting.Default)}";
                output.WriteLine(
                    "  {0,-24} {1}{2}",
                    example,
                    setting.Summary,
                    setting.IsPath ? "" : $" [{setting.Values}]"
                );
            }
        }
    }
}
