using Kanwu.Server.Deep;

namespace Kanwu.Server.Lsp;

/// <summary>What the reviews of all open files share.</summary>
/// <param name="Encoding">What the editor's columns count.</param>
/// <param name="Deep">Adds the reader to a checker.</param>
/// <param name="Publish">Sends a version's diagnostics, which are none if it has no review.</param>
/// <param name="Fail">Tells the user why a review failed.</param>
internal sealed record Reviewing(
    string Encoding,
    DeepCheckers Deep,
    Func<OpenFile, Review?, Task> Publish,
    Action<Exception> Fail
)
{
    /// <summary>One file is read deeply at a time, so that processors stay free for fast reviews.</summary>
    public SemaphoreSlim DeepTurn { get; } = new(1);
}
