using System.CommandLine;
using Kanwu.Cli.Options;
using Kanwu.Hosting;

namespace Kanwu.Cli;

internal static class SimilarCommand
{
    private const int PerGroup = 8;

    public static Command Create(Shell shell)
    {
        var characters = new Argument<string>("characters") { Description = "One or more Chinese characters." };
        var all = Switch.Named("--all", $"Show the whole set, not the first {PerGroup} of each group.");
        var command = new Command("similar", "Show the characters that are confused with a character, and why.")
        {
            characters,
            all,
        };
        var model = new ModelFlag(command);
        command.SetAction(parsed =>
        {
            var most = parsed.GetValue(all) ? int.MaxValue : PerGroup;
            ConfusionListing.Write(
                parsed.GetRequiredValue(characters).Trim(),
                most,
                model.Load(parsed, shell),
                shell.Out
            );
        });
        return command;
    }
}
