using Kanwu.Reports;
using Kanwu.Server.Api;
using Kanwu.Server.Deep;
using Kanwu.Server.Http;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;

namespace Kanwu.Server.Page;

/// <summary>Tells the page whether checks are deep, and lets a user on this machine install the reader.</summary>
internal sealed class ReaderApi(RequestCheckers checkers, Installation installation)
{
    public void Map(IEndpointRouteBuilder routes)
    {
        routes.Get("/page/reader", Status);
        routes.Post("/page/reader", context => Task.FromResult(Install(context)));
    }

    private IResult Status(HttpContext context)
    {
        // Read first, so that an install which ends meanwhile is never reported as neither running nor done.
        var isInstalling = installation.IsRunning;
        var isDeep = checkers.UsualEffort == Effort.Deep;
        var mayInstall = MayInstall(context);
        var wording = new CauseWording(context.Request.PageLanguage());
        return JsonBodies.Of(
            new
            {
                isDeep,
                canInstall = mayInstall && !isDeep,
                isInstalling = mayInstall && isInstalling,
                step = mayInstall ? installation.Step : null,
                failure = mayInstall && installation.Failure is { } cause ? wording.OfFailedInstall(cause) : null,
            }
        );
    }

    private IResult Install(HttpContext context)
    {
        if (!MayInstall(context))
        {
            throw new Refusal(
                StatusCodes.Status403Forbidden,
                "only a user on the server's own machine can install the reader, with: kanwu reader install"
            );
        }

        installation.Start();
        return Status(context);
    }

    private bool MayInstall(HttpContext context) =>
        checkers.StatedEffort != Effort.Fast && OriginGuard.IsFromThisMachine(context);
}
