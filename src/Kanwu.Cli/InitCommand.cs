using System.CommandLine;
using System.Text;
using Kanwu.Settings;

namespace Kanwu.Cli;

internal static class InitCommand
{
    private const string Settings = $"""
        # Settings for Kanwu, for this folder and those below it. Flags on the command line win.
        version = 1

        # precise: safe to apply unread; balanced: for edited text; thorough: for learners' work.
        mode = "balanced"
        fix-mode = "precise"

        # The language of the reasons: auto, zh-Hant, zh-Hans or en.
        lang = "auto"

        # Kinds of mistake to leave alone. "particle" is 的/地/得, and "pronoun" is 他/她/它.
        ignore-kinds = []

        # Files to skip, written as in .gitignore, such as "vendor/" or "*.json".
        exclude = []

        # Your own words and corrections.
        words = ["{ProjectConfiguration.DefaultWordListName}"]

        # What `kanwu learn` wrote.
        # profile = "class.profile"

        # Old findings for check and fix to pass over; `kanwu check . --update-baseline` writes it.
        # baseline = "kanwu-baseline.json"

        # The formats of files that their extensions do not tell. Keep this last.
        # [types]
        # "*.wiki" = "md"

        """;

    private const string Words = """
        # One entry a line. A word is never flagged, and its misspellings are corrected to it:
        #   林書瑋
        # After =, a word is only accepted. `kanwu terms .` prints such lines:
        #   =嵐汐
        # A correction always applies:
        #   登陸帳號 → 登入帳號

        """;

    public static Command Create(Shell shell)
    {
        var folder = new Argument<string>("folder")
        {
            Description = "Where to write them; the default is the current folder.",
            Arity = ArgumentArity.ZeroOrOne,
        };
        var command = new Command("init", "Write a kanwu.toml and an empty word list.") { folder };
        command.SetAction(parsed => Run(parsed.GetValue(folder) ?? "", shell));
        return command;
    }

    private static void Run(string folder, Shell shell)
    {
        var settings = Path.Combine(folder, ProjectConfiguration.FileName);
        if (Path.Exists(shell.Resolve(settings)))
            throw new KanwuException($"{settings}: already exists; edit it, or delete it first.");
        Directory.CreateDirectory(Path.GetDirectoryName(shell.Resolve(settings))!);
        Write(settings, Settings, shell);

        var words = Path.Combine(folder, ProjectConfiguration.DefaultWordListName);
        if (!Path.Exists(shell.Resolve(words)))
            Write(words, Words, shell);
    }

    private static void Write(string path, string text, Shell shell)
    {
        shell.WriteFile(path, Encoding.UTF8.GetBytes(text));
        shell.Say($"Wrote {path}");
    }
}
