using System.Xml.Linq;

namespace Kanwu.Documents.Office;

/// <summary>Works on XML by local name, since each office format has a strict and a transitional namespace.</summary>
internal static class OfficeXml
{
    public static bool Is(this XElement? element, string name) => element?.Name.LocalName == name;

    public static XElement? Child(this XElement element, string name) => element.Children(name).FirstOrDefault();

    public static IEnumerable<XElement> Children(this XElement element, string name) =>
        element.Elements().Where(child => child.Is(name));

    public static IEnumerable<XElement> Below(this XElement element, string name) =>
        element.Descendants().Where(descendant => descendant.Is(name));

    public static IEnumerable<XElement> Above(this XElement element, string name) =>
        element.Ancestors().Where(ancestor => ancestor.Is(name));

    /// <summary>Sets an element's text, with its spaces kept.</summary>
    public static XElement SetText(this XElement element, string text)
    {
        element.Value = text;
        element.SetAttributeValue(XNamespace.Xml + "space", "preserve");
        return element;
    }

    /// <summary>The value of an attribute.</summary>
    public static string? Setting(this XElement element, string name) =>
        element.Attributes().FirstOrDefault(attribute => attribute.Name.LocalName == name)?.Value;
}
