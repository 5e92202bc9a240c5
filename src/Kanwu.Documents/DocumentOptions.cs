using Kanwu.Documents.Links;

namespace Kanwu.Documents;

/// <summary>How to read a <see cref="Document"/>.</summary>
public sealed record DocumentOptions
{
    /// <summary>
    /// The encoding of a text format, such as <c>utf-8</c>, <c>big5</c> or <c>gbk</c>. By default it is detected.
    /// </summary>
    public string? Encoding { get; init; }

    /// <summary>The format. By default the file's extension decides, or failing that its first bytes.</summary>
    public FileFormat? Format { get; init; }

    /// <summary>
    /// The columns of a table to check, each by its heading, its letter or its number from 1. The default is all.
    /// </summary>
    public IReadOnlyList<string> Columns { get; init; } = [];

    /// <summary>
    /// The JSON or YAML fields or resource entries to check, each by its name or dotted path. The default is all.
    /// </summary>
    public IReadOnlyList<string> Fields { get; init; } = [];

    /// <summary>Whether every line is a document of its own, which is never joined to the next.</summary>
    public bool EachLine { get; init; }

    /// <summary>The links from other files to this one's headings, which corrections must not break.</summary>
    internal IncomingLinks? Links { get; init; }
}
