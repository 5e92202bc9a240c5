using DocumentFormat.OpenXml;

namespace Kanwu.Documents.Office;

/// <summary>Some text in a paragraph, or what stands for a tab, a break or an object.</summary>
/// <param name="Element">Its XML.</param>
/// <param name="Text">What it reads as.</param>
/// <param name="Inserted">Whether a tracked change put it there.</param>
/// <param name="Deleted">Whether a tracked change takes it away.</param>
internal readonly record struct WordContent(OpenXmlElement Element, string Text, bool Inserted, bool Deleted)
{
    /// <summary>The text of a picture, formula or symbol.</summary>
    public const string Object = "\uFFFC";
}
