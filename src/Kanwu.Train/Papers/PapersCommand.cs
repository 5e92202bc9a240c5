using System.CommandLine;
using Kanwu.Train.Commands;
using Kanwu.Train.Data;

namespace Kanwu.Train.Papers;

internal static class PapersCommand
{
    public static Command Create()
    {
        var command = new Command(
            "papers",
            "Build the published methods' parts beside the main parts in --model. A full build does this too."
        )
        {
            Folders.Data,
            Folders.Model,
            Folders.Work,
        };
        command.SetAction(arguments =>
            PaperParts.Build(
                new DataFolder(arguments.GetRequiredValue(Folders.Data)),
                arguments.GetRequiredValue(Folders.Model),
                arguments.GetValue(Folders.Work),
                []
            )
        );
        return command;
    }
}
