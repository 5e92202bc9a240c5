using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;

namespace Kanwu.Server.Http;

/// <summary>Maps handlers that read their own requests, so that nothing is bound by reflection at start-up.</summary>
internal static class Routes
{
    public static void Get(this IEndpointRouteBuilder routes, string path, Func<IResult> answer) =>
        routes.MapGet(path, context => answer().ExecuteAsync(context));

    public static void Post(this IEndpointRouteBuilder routes, string path, Func<HttpContext, Task<IResult>> answer) =>
        routes.MapPost(path, async context => await (await answer(context)).ExecuteAsync(context));
}
