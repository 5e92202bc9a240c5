using System.Text;
using Kanwu.Cli.Inputs;
using Kanwu.Documents;
using Kanwu.Documents.Formats;

namespace Kanwu.Cli.Fixing;

/// <summary>
/// Takes a corrected input, on any thread, and returns the step that prints its output, if it has any.
/// </summary>
internal delegate Action? Destination(OpenInput opened, CorrectedDocument corrected);

/// <summary>The places to which <c>kanwu fix</c> can send its result.</summary>
internal static class Destinations
{
    /// <summary>A pipe gets the file's own bytes; a terminal gets text that it can show.</summary>
    public static Destination StandardOutput(Shell shell, int inputCount) =>
        (opened, corrected) =>
        {
            if (opened.Document.Encoding is null && (shell.OutputIsTerminal || inputCount > 1))
                throw new KanwuException("this kind of file cannot be printed: use -o FILE, --write or --diff");
            return shell.OutputIsTerminal
                ? () => shell.Out.Write(TerminalText.PrintableLines(corrected.Text))
                : () => shell.Output.Write(corrected.Bytes);
        };

    public static Destination InPlace() =>
        (opened, corrected) =>
        {
            if (corrected.Applied.Count > 0)
                AtomicFile.Write(opened.Input.FullPath!, corrected.Bytes, opened.Bytes);
            return null;
        };

    public static Destination File(Shell shell, string name) =>
        (opened, corrected) =>
        {
            var (format, named) = (opened.Document.Format, Document.FormatOf(name));
            if (named is { } other && other != format && (FileFormats.IsBinary(format) || FileFormats.IsBinary(other)))
                throw new KanwuException(
                    $"a corrected file keeps its format ({format}), so it cannot be saved as {name}"
                );
            shell.WriteFile(name, corrected.Bytes, shell.Resolve(name) == opened.Input.FullPath ? opened.Bytes : null);
            return null;
        };

    /// <summary>Files keep their places below the folders that were named.</summary>
    public static Destination Folder(Shell shell, string folder, IReadOnlyList<Input> inputs)
    {
        if (inputs.Any(input => input.Name == Input.StandardInput))
            throw new KanwuException(
                $"standard input has no name to take in the folder {folder}; give it one with --stdin-name."
            );
        if (
            inputs.GroupBy(NameIn, StringComparer.OrdinalIgnoreCase).FirstOrDefault(group => group.Count() > 1) is
            { } clash
        )
            throw new KanwuException(
                $"{clash.First().Name} and {clash.Last().Name} would both be written "
                    + $"to {clash.Key}; name the folder that holds both."
            );
        if (System.IO.File.Exists(Path.TrimEndingDirectorySeparator(shell.Resolve(folder))))
            throw new KanwuException($"{folder}: this is a file, but for several inputs -o names a folder.");
        return (opened, corrected) =>
        {
            var name = NameIn(opened.Input);
            Directory.CreateDirectory(Path.GetDirectoryName(shell.Resolve(name))!);
            return File(shell, name)(opened, corrected);
        };

        string NameIn(Input input) => Path.Join(folder, input.PathInFolder ?? Path.GetFileName(input.Name));
    }

    /// <summary>
    /// A pipe gets a patch of the file's own bytes wherever patch can apply one; otherwise it is a diff of the text, to
    /// read.
    /// </summary>
    public static Destination Diff(Shell shell) =>
        (opened, corrected) =>
        {
            if (corrected.Applied.Count == 0)
                return null;
            var name = TerminalText.Printable(NameInPatch(opened.Input, shell));
            var (old, changed) = Path.IsPathRooted(name) ? (name, name) : ($"a/{name}", $"b/{name}");

            // The tab tells patch where a name with spaces ends.
            var end = name.Contains(' ') ? "\t" : "";
            var header = $"--- {old}{end}\n+++ {changed}{end}\n";
            if (shell.OutputIsTerminal || opened.Document.Encoded?.Encoding.UnitBytes != 1)
            {
                var hunks = UnifiedDiff.Hunks(opened.Document.Text, corrected.Text);
                var shown = shell.OutputIsTerminal ? TerminalText.PrintableLines(hunks) : hunks;
                return () => shell.Out.Write(header + (shell.Colours(shell.OutputIsTerminal) ? Painted(shown) : shown));
            }

            // Latin-1 carries any bytes through a string unchanged.
            var patch = UnifiedDiff.Hunks(
                Encoding.Latin1.GetString(opened.Bytes!),
                Encoding.Latin1.GetString(corrected.Bytes)
            );
            return () => shell.Output.Write([.. Encoding.UTF8.GetBytes(header), .. Encoding.Latin1.GetBytes(patch)]);
        };

    /// <summary>
    /// git takes no dots and no root in a path, so it counts from the working folder or else the repository.
    /// </summary>
    private static string NameInPatch(Input input, Shell shell)
    {
        if ((input.FullPath ?? input.StandsFor) is not { } path)
            return input.NameWithSlashes;
        var folders = new List<string>();
        for (var folder = Path.GetDirectoryName(path); folder is not null; folder = Path.GetDirectoryName(folder))
            folders.Add(folder);
        var top = folders.Find(folder => Path.GetRelativePath(folder, shell.WorkingDirectory) == ".")
            ?? folders.Find(folder => Path.Exists(Path.Combine(folder, ".git")));
        return top is null
            ? input.NameWithSlashes
            : Path.GetRelativePath(top, path).Replace(Path.DirectorySeparatorChar, '/');
    }

    private static string Painted(string hunks) =>
        string.Join(
            '\n',
            hunks
                .Split('\n')
                .Select(line =>
                    line switch
                    {
                        ['-', ..] => $"\e[31m{line}\e[0m",
                        ['+', ..] => $"\e[32m{line}\e[0m",
                        _ => line,
                    }
                )
        );
}
