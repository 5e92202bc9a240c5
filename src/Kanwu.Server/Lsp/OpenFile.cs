using Kanwu.Documents;
using Kanwu.Documents.Formats;
using Kanwu.Documents.Links;
using Kanwu.Hosting;
using Kanwu.Settings;

namespace Kanwu.Server.Lsp;

/// <summary>One version of a file that is open in the editor.</summary>
/// <param name="Uri">As the editor spells it.</param>
/// <param name="Version">The editor's count of changes.</param>
/// <param name="LanguageId">What the editor takes the text for.</param>
/// <param name="Text">The editor's text, saved or not.</param>
internal sealed record OpenFile(string Uri, int Version, string? LanguageId, string Text)
{
    /// <summary>The offsets of the findings that the user dismissed.</summary>
    public IReadOnlyList<int> Ignored { get; init; } = [];

    /// <summary>Whether the project says not to check it.</summary>
    public bool IsLeftOut { get; init; }

    /// <summary>Whether a change was lost, so that no position in <see cref="Text"/> can be trusted.</summary>
    public bool IsOutOfStep { get; init; }

    public string? Path => PathOf(Uri);

    public static OpenFile Of(TextDocument document) =>
        new(document.Uri, document.Version, document.LanguageId, document.Text ?? "");

    /// <summary>The local path that a URI names, or null for an unsaved buffer or a remote file.</summary>
    public static string? PathOf(string? uri)
    {
        // VS Code escapes the colon of a Windows drive, which Uri then does not take for one.
        var withColons = uri?.Replace("%3A", ":", StringComparison.OrdinalIgnoreCase);
        return System.Uri.TryCreate(withColons, UriKind.Absolute, out var parsed) && parsed.IsFile
            ? parsed.LocalPath
            : null;
    }

    public OpenFile Apply(ContentChange change, string encoding)
    {
        var text = change.Text;
        if (change.Range is { } range)
        {
            var positions = new PositionMap(Text, encoding);
            var start = positions.OffsetOf(range.Start);
            text = string.Concat(
                Text.AsSpan(0, start),
                change.Text,
                Text.AsSpan(Math.Max(start, positions.OffsetOf(range.End)))
            );
        }

        return this with
        {
            Text = text,
            Ignored = [.. Ignored.Select(Change.Between(Text, text).Follow).OfType<int>()],
            IsOutOfStep = IsOutOfStep && change.Range is not null,
        };
    }

    /// <summary>The text as its format reads it, or null if it is not valid there.</summary>
    public Document? Read(ProjectConfiguration configuration)
    {
        var format = FormatIn(configuration);
        var options = new DocumentOptions { Links = Path is { } path ? new ProjectLinks().To(path) : null };
        try
        {
            return Document.FromText(Text, format, options);
        }
        catch (KanwuException) when (format is not (FileFormat.Text or FileFormat.Markdown or FileFormat.Html))
        {
            // Half-typed JSON is no cause for alarm. Its diagnostics return when it parses again.
            return null;
        }
    }

    /// <summary>
    /// The project's word on it; else its extension's, which tells MDX from Markdown; else the editor's.
    /// </summary>
    private FileFormat FormatIn(ProjectConfiguration configuration)
    {
        if (Path is { } path && configuration.TypeOf(path) is { } typed && !FileFormats.IsBinary(typed))
            return typed;
        if (Document.FormatOf(Uri) is { } named && named != FileFormat.Text && !FileFormats.IsBinary(named))
            return named;
        return FormatNames.Find(LanguageId) ?? FileFormat.Text;
    }
}
