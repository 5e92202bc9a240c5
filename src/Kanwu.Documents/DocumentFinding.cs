using Kanwu.Documents.Prose;

namespace Kanwu.Documents;

/// <summary>A finding, and where it stands in a <see cref="Document"/>.</summary>
public sealed record DocumentFinding
{
    internal DocumentFinding(Document document, Finding finding, SourceSpan[] characters)
    {
        Document = document;
        Finding = finding;
        Characters = characters;
    }

    /// <summary>The mistake and its suggestions. Its offset is <see cref="Offset"/>.</summary>
    public Finding Finding { get; private init; }

    /// <summary>Where the finding starts in <see cref="Document.Text"/>, in UTF-16 code units.</summary>
    public int Offset => Finding.Offset;

    /// <summary>Its length there, which takes in any markup, escape or line break within the word.</summary>
    public int Length => Characters[^1].End - Characters[0].Start;

    /// <summary>The line of <see cref="Document.Text"/> on which it starts, from 1.</summary>
    public int Line { get; internal init; }

    /// <summary>The column at which it starts, from 1, in code points.</summary>
    public int Column { get; internal init; }

    /// <summary>The cell, page, paragraph or field, in formats that have them.</summary>
    public Place? Place { get; internal init; }

    /// <summary>The line of prose around it, without markup, and cut short if it is long.</summary>
    public string Context { get; internal init; } = "";

    /// <summary>Where <see cref="Finding.Original"/> starts in <see cref="Context"/>.</summary>
    public int ContextOffset { get; internal init; }

    /// <summary><see cref="Context"/> for people to read, with code and placeholders as they are written.</summary>
    internal string Excerpt { get; init; } = "";

    /// <summary>Where <see cref="Finding.Original"/> starts in <see cref="Excerpt"/>.</summary>
    internal int ExcerptOffset { get; init; }

    /// <summary>The line on which it ends.</summary>
    internal int EndLine { get; init; }

    /// <summary>The column just after it, in code points.</summary>
    internal int EndColumn { get; init; }

    internal Document Document { get; }

    /// <summary>The source of each UTF-16 code unit of <see cref="Finding.Original"/>.</summary>
    internal SourceSpan[] Characters { get; }

    /// <summary>
    /// The same finding with <paramref name="replacement"/> as its only suggestion, to apply a user's choice.
    /// </summary>
    public DocumentFinding WithReplacement(string replacement)
    {
        ArgumentNullException.ThrowIfNull(replacement);
        var chosen = Finding.Suggestions.FirstOrDefault(suggestion => suggestion.Text == replacement);
        var message =
            Finding.Suggestions[0].Text == replacement ? Finding.Message : $"{Finding.Original} → {replacement}";
        return this with
        {
            Finding = Finding with { Suggestions = [chosen ?? new Suggestion(replacement, 1)], Message = message },
        };
    }
}
