using Kanwu.Checking;
using Kanwu.Documents;
using Kanwu.Documents.Configuration;
using Kanwu.Documents.Formats;
using Kanwu.Papers;
using Kanwu.Server.Api;
using Kanwu.Server.Http;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;

namespace Kanwu.Server.Page;

/// <summary>What the page needs beyond the public API. These routes change with the page, and are no promise.</summary>
internal sealed class PageApi(RequestCheckers checkers, WorkQueue queue)
{
    private const int LongestGloss = 500;
    private const int FileReach = 10;

    private readonly Glosser glosser = new(checkers.Configured.Model);

    public void Map(IEndpointRouteBuilder routes)
    {
        routes.Get("/page/setup", Setup);
        routes.Post("/page/gloss", GlossAsync);
        routes.Post("/page/review", ReviewAsync);
    }

    private IResult Setup() => JsonBodies.Of(new
    {
        mode = SettingNames.Of(checkers.Configured.Options.Mode),
        sureConfidence = Thresholds.Of(Mode.Precise),
        methods = PaperMethods.All.Select(method => new { method.Name, method.Summary })
            .Prepend(new { Name = PaperMethods.Main, Summary = "Kanwu's own method." }),
        extensions = FileFormats.Extensions.DistinctBy(pair => pair.Value).Select(pair => pair.Key),
        largestUpload = BodyLimits.Upload - BodyLimits.Megabyte,
    });

    private async Task<IResult> GlossAsync(HttpContext context)
    {
        var request = await context.Request.ReadJsonAsync<GlossRequest>();
        if (request.Excerpt.Text.Length + request.Suggestion.Length > LongestGloss)
            throw new KanwuException($"a gloss takes up to {LongestGloss} characters.");

        // It is quick, and a card should not wait behind somebody's long file.
        return JsonBodies.Of(glosser.Gloss(request.Excerpt, request.Suggestion, request.Zhuyin));
    }

    private async Task<IResult> ReviewAsync(HttpContext context)
    {
        var upload = await Upload.ReadAsync(context.Request);
        return await queue.RunAsync(context, cancellation =>
        {
            var checker = checkers.For(upload.Settings);
            var document = upload.Open(upload.OnlyFile);
            return JsonBodies.Of(new
            {
                script = TextScript.TagOf(document.Text, checker),
                canFix = document.CanApply,
                tracked = document.Format == FileFormat.Word,
                findings = document.Check(checker, cancellation).Select(finding => new
                {
                    excerpt = Excerpt.Of(finding, FileReach),
                    suggestion = finding.Finding.Suggestions[0].Text,
                    finding.Finding.Message,
                    finding.Line,
                    finding.Place,
                }),
            });
        });
    }

    private sealed record GlossRequest(Excerpt Excerpt, string Suggestion, bool Zhuyin);
}
