using System.Xml.Linq;

namespace Kanwu.Documents.Office.Word;

/// <summary>Tells whether a run is hidden or struck out, by its own formatting or by a style.</summary>
internal sealed class WordStyles
{
    /// <summary>Ends the search in a file whose styles are based on each other.</summary>
    private const int LongestChain = 16;

    private readonly ILookup<string?, XElement> styles;

    public WordStyles(OfficePackage package, string main) =>
        styles = package
            .Related(main, "styles")
            .Take(1)
            .SelectMany(part => package.Xml(part).Children("style"))
            .ToLookup(style => style.Setting("styleId"));

    public bool IsHidden(XElement run, string? paragraphStyle) => Has("vanish", run, paragraphStyle);

    public bool IsStruck(XElement run, string? paragraphStyle) =>
        Has("strike", run, paragraphStyle) || Has("dstrike", run, paragraphStyle);

    private static bool? Stated(string property, XElement owner) =>
        owner.Child("rPr")?.Child(property) is { } setting
            ? setting.Setting("val") is not ("0" or "false" or "off")
            : null;

    private bool Has(string property, XElement run, string? paragraphStyle) =>
        Stated(property, run)
        ?? Inherited(property, run.Child("rPr")?.Child("rStyle")?.Setting("val"))
        ?? Inherited(property, paragraphStyle)
        ?? false;

    private bool? Inherited(string property, string? id)
    {
        for (var step = 0; step < LongestChain && id is not null && styles[id].FirstOrDefault() is { } style; step++)
        {
            if (Stated(property, style) is { } stated)
                return stated;
            id = style.Child("basedOn")?.Setting("val");
        }

        return null;
    }
}
