using System.CommandLine;
using Kanwu.Train.Commands;
using Kanwu.Train.Data;

namespace Kanwu.Train.Papers.Comparison;

internal static class CompareCommand
{
    private const string PlotFile = "methods-top-n.svg";

    private static readonly Option<string> Page = new("--page")
    {
        Description = "The page whose tables to rewrite. The plot goes beside it.",
        HelpName = "FILE",
        DefaultValueFactory = _ => "docs/methods.md",
    };

    private static readonly Option<string?> Model = new("--model")
    {
        Description = "A model folder, in place of the built-in model.",
        HelpName = "DIR",
    };

    public static Command Create()
    {
        var command = new Command(
            "compare",
            "Measure every method on the bake-offs' test sets, and rewrite the tables and plot of docs/methods.md."
        )
        {
            Folders.Data,
            Model,
            Page,
        };
        command.SetAction(Run);
        return command;
    }

    private static void Run(ParseResult arguments)
    {
        var path = arguments.GetRequiredValue(Page);
        var page = File.Exists(path)
            ? new GeneratedPage(path, File.ReadAllText(path))
            : throw new KanwuException($"{path}: no such page.");
        page.Require("comparison", "wu2013", "top-n");
        var data = new DataFolder(arguments.GetRequiredValue(Folders.Data));
        var options = new CheckerOptions { Threads = Environment.ProcessorCount };
        var checker = arguments.GetValue(Model) is { } folder
            ? Checker.Load(folder, options)
            : Checker.CreateDefault(options);

        var experiment = TopNExperiment.Run(data, checker);
        page = page.With("comparison", ComparisonTables.Bakeoffs(data, checker))
            .With("wu2013", ComparisonTables.Wu2013(data, checker))
            .With("top-n", experiment.Caption(PlotFile));
        File.WriteAllText(
            Path.Combine(Path.GetDirectoryName(Path.GetFullPath(path))!, PlotFile),
            TopNPlot.Draw(experiment.Curves)
        );
        File.WriteAllText(path, page.Text);
        Progress.Report($"wrote {path}");
    }
}
