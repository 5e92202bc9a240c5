using System.Reflection;
using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace Kanwu.Tests;

/// <summary>Dependencies point one way, as docs/architecture.md draws them.</summary>
public partial class DependencyTests
{
    private static readonly string[][] ProjectLayers =
    [
        ["Kanwu.Model"],
        ["Kanwu"],
        ["Kanwu.Documents", "Kanwu.Evaluation", "Kanwu.Papers", "Kanwu.Reader"],
        ["Kanwu.Settings"],
        ["Kanwu.Reports"],
        ["Kanwu.Server"],
        ["Kanwu.Cli", "Kanwu.Train"],
    ];

    private static readonly string[][] FolderLayers =
    [
        ["Storage"],
        ["Text", "Characters", "LanguageModels"],
        ["Words", "Errors", "Neural"],
        ["Scripts"],
        ["Proposing", "Ranking", "Mistakes", "Guards", "Deciding", "Checking", "Personal"],
        ["Hosting"],
    ];

    [Fact]
    public void A_project_refers_only_to_projects_below_it()
    {
        var references = (
            from project in Directory.GetFiles(Source(), "*.csproj", SearchOption.AllDirectories)
            from reference in XDocument.Load(project).Descendants("ProjectReference")
            select (
                From: Path.GetFileNameWithoutExtension(project),
                To: Path.GetFileNameWithoutExtension(reference.Attribute("Include")!.Value)
            )
        ).ToList();
        Assert.NotEmpty(references);
        Assert.DoesNotContain(references, reference =>
            Layer(ProjectLayers, reference.To) >= Layer(ProjectLayers, reference.From)
        );
    }

    [Fact]
    public void A_folder_of_the_checker_uses_no_folder_above_it()
    {
        var uses = (
            from folder in Directory.GetDirectories(Path.Combine(Source(), "Kanwu"))
            from file in Directory.GetFiles(folder, "*.cs")
            from used in Using().Matches(File.ReadAllText(file))
            select (File: file, From: Path.GetFileName(folder), To: used.Groups[1].Value)
        ).ToList();
        Assert.NotEmpty(uses);
        Assert.DoesNotContain(uses, use => Layer(FolderLayers, use.To) > Layer(FolderLayers, use.From));
    }

    [Fact]
    public void The_checker_needs_no_package_and_no_native_code()
    {
        var library = typeof(Checker).Assembly;
        Assert.All(library.GetReferencedAssemblies(), reference => Assert.StartsWith("System.", reference.Name));
        var methods = library.GetTypes().SelectMany(type => type.GetTypeInfo().DeclaredMethods);
        Assert.DoesNotContain(methods, method => method.Attributes.HasFlag(MethodAttributes.PinvokeImpl));
    }

    private static int Layer(string[][] layers, string name) =>
        Array.FindIndex(layers, layer => layer.Contains(name)) is >= 0 and var index
            ? index
            : throw new InvalidOperationException($"{name} has no layer.");

    private static string Source([CallerFilePath] string here = "") =>
        Path.GetFullPath(Path.Combine(here, "../../../src"));

    [GeneratedRegex(@"^using (?:static )?Kanwu\.(\w+);", RegexOptions.Multiline)]
    private static partial Regex Using();
}
