using System.CommandLine;
using Kanwu.Train.Commands;
using Kanwu.Train.Data;

namespace Kanwu.Train.Glossary;

internal static class GlossaryCommand
{
    public static Command Create()
    {
        var command = new Command("glossary", "Compile the readings and meanings that the page shows.")
        {
            Folders.Data,
            Folders.Model,
        };
        command.SetAction(parsed =>
            Run(new DataFolder(parsed.GetRequiredValue(Folders.Data)), parsed.GetRequiredValue(Folders.Model))
        );
        return command;
    }

    public static void Run(DataFolder data, string modelFolder) =>
        GlossaryBuilder.Build(data.Dictionary).Save(modelFolder, Kanwu.Words.Glossary.Part);
}
