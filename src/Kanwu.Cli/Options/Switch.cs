using System.CommandLine;

namespace Kanwu.Cli.Options;

internal static class Switch
{
    /// <summary>An option that takes no value, so that a file called "true" may follow it.</summary>
    public static Option<bool> Named(string name, string description, params string[] aliases) =>
        new(name, aliases) { Description = description, Arity = ArgumentArity.Zero };
}
