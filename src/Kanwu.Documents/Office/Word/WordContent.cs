using System.Xml.Linq;

namespace Kanwu.Documents.Office.Word;

/// <summary>Some text in a paragraph, or what stands for a tab, a break or an object.</summary>
/// <param name="Text">What it reads as.</param>
/// <param name="Kind">What it is.</param>
internal readonly record struct WordContent(string Text, WordContentKind Kind)
{
    /// <summary>The element that holds the text, if a correction can change it.</summary>
    public XElement? Element { get; init; }

    /// <summary>Why a correction cannot change this text, or what kind of thing is passed over.</summary>
    public string? Reason { get; init; }

    /// <summary>Whether a tracked change put it there.</summary>
    public bool Inserted { get; init; }

    /// <summary>Whether a tracked change takes it away.</summary>
    public bool Deleted { get; init; }
}

internal enum WordContentKind
{
    Text,

    /// <summary>A tab, a break or an object, as one character.</summary>
    Mark,

    /// <summary>Chinese that is not read. It has no text.</summary>
    PassedOver,
}
