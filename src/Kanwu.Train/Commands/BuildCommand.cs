using System.CommandLine;
using Kanwu.Train.Data;

namespace Kanwu.Train.Commands;

internal static class BuildCommand
{
    private static readonly Option<Stage[]> Only = new("--only")
    {
        Description = "Run only these stages, on what --model and --work already hold.",
        AllowMultipleArgumentsPerToken = true,
    };

    private static readonly Option<string[]> LeaveOut = new("--leave-out")
    {
        Description = "Labelled sets not to learn from, by name.",
        HelpName = "SET",
        AllowMultipleArgumentsPerToken = true,
    };

    public static Command Create()
    {
        var command = new Command("build", "Build the whole statistical model from the data folder.")
        {
            Folders.Data,
            Folders.Model,
            Folders.Work,
            Folders.Screening,
            Only,
            LeaveOut,
        };
        command.SetAction(Run);
        return command;
    }

    private static void Run(ParseResult arguments)
    {
        var data = new DataFolder(arguments.GetRequiredValue(Folders.Data));
        var kept = arguments.GetValue(Folders.Work);
        var work = kept ?? Directory.CreateTempSubdirectory("kanwu-train-").FullName;
        try
        {
            var builder = new ModelBuilder(
                data,
                arguments.GetRequiredValue(Folders.Model),
                work,
                arguments.GetValue(LeaveOut) ?? []
            )
            {
                Pretrained = arguments.GetValue(Folders.Screening),
            };
            foreach (
                var stage in arguments.GetValue(Only) is { Length: > 0 } only
                    ? [.. only.Order()]
                    : Enum.GetValues<Stage>()
            )
                builder.Run(stage);
            Progress.Report("done");
        }
        finally
        {
            if (kept is null)
                Directory.Delete(work, recursive: true);
        }
    }
}
