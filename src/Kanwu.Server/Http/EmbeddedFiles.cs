using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using Microsoft.AspNetCore.StaticFiles;

namespace Kanwu.Server.Http;

/// <summary>
/// Serves the page and the OpenAPI document from this assembly, where each resource is named by its route.
/// </summary>
internal static class EmbeddedFiles
{
    public static void Map(IEndpointRouteBuilder routes)
    {
        var assembly = typeof(EmbeddedFiles).Assembly;
        var types = new FileExtensionContentTypeProvider().Mappings;
        foreach (var name in assembly.GetManifestResourceNames())
        {
            // A build on Windows puts backslashes in the names.
            var route = name == "/index.html" ? "/" : name.Replace('\\', '/');
            var type = $"{types[Path.GetExtension(name)]}; charset=utf-8";
            routes.MapGet(route, context =>
                Results.Stream(assembly.GetManifestResourceStream(name)!, type).ExecuteAsync(context)
            );
        }
    }
}
