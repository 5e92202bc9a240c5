using Kanwu.Reports;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.WebUtilities;

namespace Kanwu.Server.Http;

/// <summary>A request that the server will not serve, with the status that says why.</summary>
internal sealed class Refusal(int status, string message) : KanwuException(message)
{
    public int Status => status;
}

/// <summary>Turns every failure into problem details (RFC 9457), or into LanguageTool's line of text.</summary>
internal sealed class Problems(Action<string> warn)
{
    private const string ProblemType = "application/problem+json";

    public async Task ReportAsync(HttpContext context, RequestDelegate next)
    {
        try
        {
            await next(context);
            if (
                context.Response is
                {
                    HasStarted: false,
                    StatusCode: StatusCodes.Status404NotFound or StatusCodes.Status405MethodNotAllowed
                }
            )
                await WriteAsync(
                    context,
                    context.Response.StatusCode,
                    "there is no such route, or it takes another method; see /openapi.json."
                );
        }
        catch (Exception) when (context.RequestAborted.IsCancellationRequested)
        {
            // Nobody is left to answer.
        }
        catch (Exception e) when (!context.Response.HasStarted)
        {
            var (status, detail) = e switch
            {
                Refusal refusal => (refusal.Status, e.Message),
                KanwuException => (StatusCodes.Status400BadRequest, e.Message),
                BadHttpRequestException bad => (bad.StatusCode, e.Message),
                _ => (
                    StatusCodes.Status500InternalServerError,
                    $"unexpected {e.GetType().Name}; this is a fault in Kanwu."
                ),
            };

            // An exception's message can quote the user's text. Its stack cannot.
            if (status == StatusCodes.Status500InternalServerError)
                warn($"unexpected {e.GetType().Name} {e.StackTrace?.Split('\n')[0].Trim()}");
            await WriteAsync(context, status, detail);
        }
    }

    private static Task WriteAsync(HttpContext context, int status, string detail)
    {
        context.Response.StatusCode = status;
        var wantsDetails = context.Request.Headers.Accept.ToString().Contains(ProblemType, StringComparison.Ordinal);
        if (context.Request.IsForLanguageTool() && !wantsDetails)
            return Results.Text($"Error: {detail}", "text/plain; charset=utf-8").ExecuteAsync(context);

        var problem = new
        {
            type = "about:blank",
            title = ReasonPhrases.GetReasonPhrase(status),
            status,
            detail = new CauseWording(context.Request.PageLanguage()).OfFailure(detail),
        };
        return context.Response.WriteAsJsonAsync(problem, JsonBodies.Options, ProblemType);
    }
}
