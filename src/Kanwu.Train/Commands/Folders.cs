using System.CommandLine;

namespace Kanwu.Train.Commands;

/// <summary>The options that the training commands share.</summary>
internal static class Folders
{
    public static Option<string> Data { get; } =
        new("--data")
        {
            Description = "The data folder.",
            HelpName = "DIR",
            Required = true,
        };

    public static Option<string> Model { get; } =
        new("--model")
        {
            Description = "The model folder to write to.",
            HelpName = "DIR",
            Required = true,
        };

    public static Option<string> Pretrained { get; } =
        new("--pretrained")
        {
            Description = "A folder with bert-base-chinese, laid out as on the hub.",
            HelpName = "DIR",
            Required = true,
        };

    public static Option<string?> Screening { get; } =
        new("--pretrained")
        {
            Description = "A folder with bert-base-chinese, to set aside the real typos of the unseen text.",
            HelpName = "DIR",
        };

    public static Option<string?> Work { get; } =
        new("--work")
        {
            Description = "A folder for checkpoints and caches, which make a second run quicker.",
            HelpName = "DIR",
        };
}
