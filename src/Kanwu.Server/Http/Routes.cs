using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;

namespace Kanwu.Server.Http;

/// <summary>Maps handlers that read their own requests, so that nothing is bound by reflection at start-up.</summary>
internal static class Routes
{
    private static readonly string[] GetAndPost = [HttpMethods.Get, HttpMethods.Post];

    public static void Get(this IEndpointRouteBuilder routes, string path, Func<HttpContext, IResult> answer) =>
        routes.MapGet(path, context => answer(context).ExecuteAsync(context));

    public static void Post(this IEndpointRouteBuilder routes, string path, Func<HttpContext, Task<IResult>> answer) =>
        routes.MapPost(path, Writing(answer));

    public static void GetOrPost(
        this IEndpointRouteBuilder routes,
        string path,
        Func<HttpContext, Task<IResult>> answer
    ) => routes.MapMethods(path, GetAndPost, Writing(answer));

    private static RequestDelegate Writing(Func<HttpContext, Task<IResult>> answer) =>
        async context => await (await answer(context)).ExecuteAsync(context);
}
