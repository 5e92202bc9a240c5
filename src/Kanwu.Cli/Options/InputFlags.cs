using System.CommandLine;
using Kanwu.Cli.Inputs;
using Kanwu.Documents;
using Kanwu.Documents.Formats;
using Kanwu.Documents.Links;

namespace Kanwu.Cli.Options;

/// <summary>The paths to check, and the flags that say how to read them. Making one adds them to the command.</summary>
internal sealed class InputFlags
{
    private readonly Argument<string[]> paths = new("path")
    {
        Description = "Files, folders, or - for standard input.",
        Arity = ArgumentArity.ZeroOrMore,
    };
    private readonly Option<bool> eachLine = Switch.Named(
        "--each-line",
        "Take every line as a document of its own; plain text then streams."
    );

    private readonly Option<string> type = new("--type")
    {
        Description = "Read the input as if it had this extension, such as txt, md, csv or jsonl.",
        HelpName = "EXTENSION",
    };

    private readonly Option<string[]> columns = new("--column")
    {
        Description = "Check only this column of a table: its heading, letter or number; may be repeated.",
        HelpName = "COLUMN",
    };

    private readonly Option<string[]> fields = new("--field")
    {
        Description = "Check only this field of JSON, YAML or a resource file; may be repeated.",
        HelpName = "FIELD",
    };

    private readonly Option<string> standardInputName = new("--stdin-name")
    {
        Description = "The path that standard input stands for, which gives it a name, a format and settings.",
        HelpName = "PATH",
    };

    private readonly Option<bool> forceExclude = Switch.Named(
        "--force-exclude",
        "Apply the excludes of kanwu.toml to files named here too."
    );

    public InputFlags(Command command)
    {
        command.Arguments.Add(paths);
        foreach (var option in new Option[] { eachLine, type, columns, fields, standardInputName, forceExclude })
            command.Options.Add(option);
    }

    /// <summary>Finds the inputs, less the run's own files or folders.</summary>
    public Batch CreateBatch(ParseResult parsed, Shell shell, CheckerSource source, params string?[] ownPaths)
    {
        var options = new DocumentOptions
        {
            EachLine = parsed.GetValue(eachLine),
            Encoding = source.Encoding,
            Format = parsed.GetValue(type) is { } extension ? FileFormats.OfType(extension) : null,
            Columns = parsed.GetValue(columns) ?? [],
            Fields = parsed.GetValue(fields) ?? [],
        };
        var finder = new InputFinder(shell, source)
        {
            StandardInputName = parsed.GetValue(standardInputName),
            ExcludesNamedFiles = parsed.GetValue(forceExclude),
            OwnPaths =
            [
                .. ownPaths.OfType<string>().Select(path => Path.TrimEndingDirectorySeparator(shell.Resolve(path))),
            ],
        };
        return new Batch(shell, finder.Find(Paths(parsed, shell)), options, source.Threads)
        {
            EmptyFiles = finder.EmptyFiles,
            SettingsFiles = finder.SettingsFiles,
            Links = new ProjectLinks { Folders = [.. finder.Folders] },
        };
    }

    /// <summary>Whether nothing on the command line speaks of an input.</summary>
    public bool IsBare(ParseResult parsed) =>
        parsed.GetValue(paths) is not [_, ..] && parsed.GetValue(standardInputName) is null;

    public string[] Paths(ParseResult parsed, Shell shell) =>
        parsed.GetValue(paths) is [_, ..] named ? named
        : shell.InputIsTerminal
            ? throw new KanwuException("name a file or a folder (. for this one), or - to type the text.")
        : [Input.StandardInput];
}
