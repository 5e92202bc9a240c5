using System.Xml.Linq;

namespace Kanwu.Documents.Office;

/// <summary>A link from one part of an Open XML package to another.</summary>
/// <param name="Id">What the first part calls it.</param>
/// <param name="Kind">The last word of its type, which strict and transitional files share.</param>
/// <param name="Part">The part that it leads to.</param>
internal sealed record Relationship(string Id, string Kind, string Part);

/// <summary>Follows the links of an Open XML package. As in Word, one that leads nowhere is passed over.</summary>
internal static class Relationships
{
    private const string ContentTypes = "[Content_Types].xml";

    private static readonly XNamespace Namespace = "http://schemas.openxmlformats.org/package/2006/relationships";

    public static string MainPart(this OfficePackage package) =>
        package.Related("", "officeDocument").FirstOrDefault()
        ?? throw new InvalidDataException("There is no main part.");

    /// <summary>The parts of one kind that a part links to. The package itself has an empty name.</summary>
    public static IEnumerable<string> Related(this OfficePackage package, string part, string kind) =>
        package.LinksOf(part).Where(link => link.Kind == kind).Select(link => link.Part).Distinct();

    public static Dictionary<string, Relationship> LinksById(this OfficePackage package, string part) =>
        package.LinksOf(part).DistinctBy(link => link.Id).ToDictionary(link => link.Id);

    /// <summary>The id of the link that an element names, or an empty string.</summary>
    public static string LinkId(this XElement element) => element.Attributes().FirstOrDefault(IsLinkId)?.Value ?? "";

    /// <summary>
    /// Links a new part beside <paramref name="owner"/>, in place of any link of its kind, and gives its name.
    /// </summary>
    public static string AddPart(this OfficePackage package, string owner, string kind, string contentType)
    {
        var name = Unused(number => $"{kind}{number}.xml", candidate => package.Has(Resolve(owner, candidate)));
        var part = Resolve(owner, name);
        var links = package.Has(ListOf(owner)) ? package.Xml(ListOf(owner)) : new XElement(Namespace + "Relationships");
        links.Elements().Where(link => KindOf(link) == kind).Remove();
        var ids = links.Elements().Select(link => link.Setting("Id")).ToHashSet();

        // A strict file has types of its own, as its link to the main part shows.
        var mainType = package
            .Xml(ListOf(""))
            .Elements()
            .First(link => KindOf(link) == "officeDocument")
            .Setting("Type")!;
        links.Add(
            new XElement(
                Namespace + "Relationship",
                new XAttribute("Id", Unused(number => $"rIdKanwu{number}", ids.Contains)),
                new XAttribute("Type", mainType[..(mainType.LastIndexOf('/') + 1)] + kind),
                new XAttribute("Target", name)
            )
        );
        package.Save(ListOf(owner), links);

        var types = package.Xml(ContentTypes);
        types.Elements().Where(type => type.Setting("PartName") == $"/{part}").Remove();
        types.Add(
            new XElement(
                types.Name.Namespace + "Override",
                new XAttribute("PartName", $"/{part}"),
                new XAttribute("ContentType", contentType)
            )
        );
        package.Save(ContentTypes, types);
        return part;
    }

    private static IEnumerable<Relationship> LinksOf(this OfficePackage package, string part) =>
        from link in package.Has(ListOf(part)) ? package.Xml(ListOf(part)).Elements() : []
        where link.Setting("TargetMode") != "External"
        let target = Resolve(part, link.Setting("Target") ?? "")
        where package.Has(target)
        select new Relationship(link.Setting("Id") ?? "", KindOf(link), target);

    private static bool IsLinkId(XAttribute attribute) =>
        attribute.Name.LocalName == "id"
        && attribute.Name.NamespaceName.EndsWith("/relationships", StringComparison.Ordinal);

    private static string KindOf(XElement link) => (link.Setting("Type") ?? "").Split('/')[^1];

    private static string ListOf(string part) => part.Insert(part.LastIndexOf('/') + 1, "_rels/") + ".rels";

    private static string Unused(Func<string, string> name, Func<string, bool> isTaken) =>
        Enumerable
            .Range(1, int.MaxValue)
            .Select(number => name(number == 1 ? "" : $"{number}"))
            .First(one => !isTaken(one));

    private static string Resolve(string part, string target)
    {
        var path = Uri.UnescapeDataString(target).Replace('\\', '/');
        var names = path.StartsWith('/') ? [] : part.Split('/').SkipLast(1).ToList();
        foreach (var name in path.Split('/', StringSplitOptions.RemoveEmptyEntries))
        {
            if (name == ".." && names.Count > 0)
                names.RemoveAt(names.Count - 1);
            else if (name is not ("." or ".."))
                names.Add(name);
        }

        return string.Join('/', names);
    }
}
