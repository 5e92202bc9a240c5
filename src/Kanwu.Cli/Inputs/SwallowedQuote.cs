namespace Kanwu.Cli.Inputs;

/// <summary>
/// Windows PowerShell passes <c>'.\my essays\' -o a.html</c> as the one argument <c>.\my essays" -o a.html</c>,
/// because the closing backslash escapes the quote that it adds.
/// </summary>
internal static class SwallowedQuote
{
    /// <exception cref="KanwuException">An argument is such a folder. The message says what to type.</exception>
    public static void Refuse(string[] args, Shell shell)
    {
        foreach (var arg in args)
        {
            if (arg.Split('"') is not [[_, ..] folder, [] or [' ', ..]] || Path.Exists(shell.Resolve(arg)))
                continue;
            if (Directory.Exists(shell.Resolve(folder)))
            {
                throw new KanwuException(
                    $"the shell joined the arguments after '{folder}\\' to it: leave out the closing backslash."
                );
            }
        }
    }
}
