using System.CommandLine;
using Kanwu;
using Kanwu.Train.Commands;

var root = new Command("kanwu-train", "Builds models for the Kanwu spelling checker.")
{
    new System.CommandLine.Help.HelpOption(),
    BuildCommand.Create(),
    NetworkCommand.Create(),
    TaggerCommand.Create(),
    ReaderForestCommand.Create(),
    NgramCommands.Estimate(),
    NgramCommands.Import(),
    ValidateCommand.Create(),
    Kanwu.Train.Glossary.GlossaryCommand.Create(),
    Kanwu.Train.Papers.PapersCommand.Create(),
    Kanwu.Train.Papers.Comparison.CompareCommand.Create(),
};
var parsed = root.Parse(args.Length == 0 ? ["--help"] : args);
try
{
    return parsed.Errors.Count > 0
        ? throw new KanwuException(parsed.Errors[0].Message)
        : parsed.Invoke(new InvocationConfiguration { EnableDefaultExceptionHandler = false });
}
catch (Exception e) when (e is KanwuException or IOException or UnauthorizedAccessException)
{
    Console.Error.WriteLine($"kanwu-train: {e.Message}");
    return 2;
}
