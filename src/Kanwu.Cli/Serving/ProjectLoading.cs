using System.CommandLine;
using Kanwu.Cli.Options;
using Kanwu.Server;

namespace Kanwu.Cli.Serving;

internal static class ProjectLoading
{
    /// <summary>Each load makes a new source, since a source never reads a file twice.</summary>
    public static ProjectLoader From(CheckerFlags flags, ParseResult parsed, Shell shell) => folder =>
    {
        var project = flags.CreateSource(parsed, shell).For(folder);
        return (project.Checker, project.Configuration);
    };
}
