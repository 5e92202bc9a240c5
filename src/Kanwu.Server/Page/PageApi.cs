using Kanwu.Documents.Formats;
using Kanwu.Hosting;
using Kanwu.Papers;
using Kanwu.Server.Api;
using Kanwu.Server.Http;
using Kanwu.Settings;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;

namespace Kanwu.Server.Page;

/// <summary>What every view needs beyond the public API. Routes under /page change with the page.</summary>
internal sealed class PageApi(RequestCheckers checkers, Glosser glosser)
{
    private const int LongestGloss = 500;

    public void Map(IEndpointRouteBuilder routes)
    {
        routes.Get("/page/setup", _ => Setup());
        routes.Post("/page/gloss", GlossAsync);
    }

    private IResult Setup() =>
        JsonBodies.Of(
            new
            {
                mode = SettingNames.Of(checkers.Configured.Options.Mode),
                markingMode = SettingNames.Of(checkers.MarkingMode),
                sureConfidence = CheckerFacts.SafeConfidence,
                methods = PaperMethods
                    .All.Select(method => new { method.Name, method.Summary })
                    .Prepend(new { Name = PaperMethods.Main, Summary = "Kanwu's own method." }),
                extensions = FileFormats.All.Select(format => format.Extensions[0]),
                largestUpload = BodyLimits.Upload - BodyLimits.Megabyte,
            }
        );

    private async Task<IResult> GlossAsync(HttpContext context)
    {
        var request = await context.Request.ReadJsonAsync<GlossRequest>();
        if (request.Excerpt.Text.Length + request.Suggestion.Length > LongestGloss)
            throw new KanwuException($"a gloss takes up to {LongestGloss} characters.");

        // It is quick, and a card should not wait behind somebody's long file.
        return JsonBodies.Of(glosser.Gloss(request.Excerpt, request.Suggestion, request.Zhuyin));
    }

    private sealed record GlossRequest(Excerpt Excerpt, string Suggestion, bool Zhuyin);
}
