using Kanwu.Server.Http;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;

namespace Kanwu.Server.Page;

/// <summary>Lets a user on this machine stop a server that may have no terminal.</summary>
internal sealed class QuitApi(ServerOptions options, Action stop)
{
    public void Map(IEndpointRouteBuilder routes)
    {
        routes.Get("/page/quit", context => JsonBodies.Of(new { canQuit = MayQuit(context) }));
        routes.Post("/page/quit", context => Task.FromResult(Quit(context)));
    }

    private IResult Quit(HttpContext context)
    {
        if (!MayQuit(context))
        {
            throw new Refusal(
                StatusCodes.Status403Forbidden,
                "only a server from 'kanwu open' can be quit, and only from its own machine."
            );
        }

        // A request in flight is finished, this one included.
        stop();
        return Results.NoContent();
    }

    private bool MayQuit(HttpContext context) => options.PageMayQuit && OriginGuard.IsFromThisMachine(context);
}
