using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;

namespace Kanwu.Cli.Tests;

/// <summary>The front ends use the checker's root namespace, Kanwu.Hosting, and a few types by name.</summary>
public class SurfaceTests
{
    private static readonly string[] Namespaces = ["Kanwu", "Kanwu.Hosting"];

    private static readonly string[] Types =
    [
        "Kanwu.Checking.IMethod",
        "Kanwu.Checking.Corrections",
        "Kanwu.Personal.Mark",
        "Kanwu.Personal.MarkedText",
        "Kanwu.Personal.ProfileLearner",
        "Kanwu.Scripts.Script",
    ];

    [Theory]
    [InlineData("Kanwu.Cli")]
    [InlineData("Kanwu.Server")]
    public void A_front_end_uses_none_of_the_checkers_other_types(string assembly)
    {
        using var image = new PEReader(File.OpenRead(Path.Combine(AppContext.BaseDirectory, $"{assembly}.dll")));
        var metadata = image.GetMetadataReader();
        var used = (
            from type in metadata.TypeReferences.Select(metadata.GetTypeReference)
            where type.ResolutionScope.Kind == HandleKind.AssemblyReference
            let source = metadata.GetAssemblyReference((AssemblyReferenceHandle)type.ResolutionScope)
            where metadata.GetString(source.Name) == "Kanwu"
            select (Namespace: metadata.GetString(type.Namespace), Name: metadata.GetString(type.Name))
        ).ToList();
        Assert.Contains(("Kanwu", nameof(Checker)), used);
        Assert.Empty(
            used.Where(type => !Namespaces.Contains(type.Namespace))
                .Select(type => $"{type.Namespace}.{type.Name}")
                .Except(Types)
        );
    }
}
