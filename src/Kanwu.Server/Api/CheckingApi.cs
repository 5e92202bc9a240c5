using System.Globalization;
using System.Text.Json;
using Kanwu.Documents;
using Kanwu.Hosting;
using Kanwu.Reports;
using Kanwu.Server.Http;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;

namespace Kanwu.Server.Api;

/// <summary>Checking and fixing over HTTP, as openapi.json describes them.</summary>
internal sealed class CheckingApi(RequestCheckers checkers, WorkQueue queue)
{
    private const string AppliedHeader = "Kanwu-Applied";
    private const string SkippedHeader = "Kanwu-Skipped";

    /// <summary>The headers that a page of another origin may read.</summary>
    public static string[] Headers { get; } = [AppliedHeader, SkippedHeader, "Content-Disposition", "Retry-After"];

    public void Map(IEndpointRouteBuilder routes)
    {
        routes.Get("/healthz", _ => JsonBodies.Of(new { status = "ok", version = Product.Version }));
        routes.Post("/api/check", context =>
            context.Request.IsUpload() ? CheckFileAsync(context) : CheckTextsAsync(context)
        );
        routes.Post("/api/fix", context => context.Request.IsUpload() ? FixFileAsync(context) : FixTextsAsync(context));
    }

    /// <summary>A corrected file, with how many corrections it holds and how many it could not take.</summary>
    public static IResult Download(HttpContext context, CorrectedDocument corrected, string name, int skipped)
    {
        context.Response.Headers[AppliedHeader] = corrected.Applied.Count.ToString(CultureInfo.InvariantCulture);
        context.Response.Headers[SkippedHeader] = skipped.ToString(CultureInfo.InvariantCulture);

        // Never the file's own type: a browser would run an uploaded page as one of ours.
        return Results.File(corrected.Bytes, "application/octet-stream", name);
    }

    private static void WriteCheck(
        Utf8JsonWriter json,
        Document document,
        string? path,
        Checker checker,
        CancellationToken cancellation
    )
    {
        json.WriteString("script", TextScript.TagOf(document.Text, checker));
        if (document.Omission is { } omission)
            json.WriteString("omission", omission);
        WriteFindings(json, document.Check(checker, cancellation), path);
    }

    private static void WriteFindings(Utf8JsonWriter json, IEnumerable<DocumentFinding> findings, string? path) =>
        json.WriteObjects("findings", findings, finding => FindingJson.WriteFields(json, finding, path));

    /// <summary>One text gets one result, and a batch gets a list of them.</summary>
    private static IResult Answer(TextRequest request, Action<Utf8JsonWriter, Document> writeResult) =>
        JsonBodies.Written(json =>
        {
            var documents = request.Documents();
            if (request.Texts is null)
                writeResult(json, documents.Single());
            else
                json.WriteObjects("results", documents, document => writeResult(json, document));
        });

    private async Task<IResult> CheckTextsAsync(HttpContext context)
    {
        var request = await context.Request.ReadJsonAsync<TextRequest>();
        var effort = checkers.EffortOf(request);
        return await queue.RunAsync(context, effort, cancellation =>
        {
            var checker = checkers.For(request, effort);
            return Answer(request, (json, document) => WriteCheck(json, document, null, checker, cancellation));
        });
    }

    private async Task<IResult> CheckFileAsync(HttpContext context)
    {
        var upload = await Upload.ReadAsync(context.Request);
        var effort = checkers.EffortOf(upload.Settings);
        return await queue.RunAsync(context, effort, cancellation =>
        {
            var document = upload.Open(upload.OnlyFile, checkers.Configuration);
            var checker = checkers.For(upload.Settings, effort);
            var name = Upload.NameOf(upload.OnlyFile);
            return JsonBodies.Written(json => WriteCheck(json, document, name, checker, cancellation));
        });
    }

    private async Task<IResult> FixTextsAsync(HttpContext context)
    {
        var request = await context.Request.ReadJsonAsync<TextRequest>();
        var effort = checkers.EffortOf(request);
        return await queue.RunAsync(context, effort, cancellation =>
        {
            var checker = checkers.For(request, effort, checkers.FixMode);
            return Answer(request, (json, document) =>
            {
                var corrected = document.Apply(document.Check(checker, cancellation));
                json.WriteString("text", corrected.Text);
                WriteFindings(json, corrected.Applied, null);
            });
        });
    }

    private async Task<IResult> FixFileAsync(HttpContext context)
    {
        var upload = await Upload.ReadAsync(context.Request, "track", "skip");
        var skipped = upload.Numbers("skip");
        var options = new ApplyOptions { TrackChanges = upload.Flag("track", usual: true) };
        var effort = checkers.EffortOf(upload.Settings);
        var corrected = await queue.RunAsync(context, effort, cancellation =>
        {
            var document = upload.Open(upload.OnlyFile, checkers.Configuration);
            var findings = document.Check(checkers.For(upload.Settings, effort, checkers.FixMode), cancellation);
            return document.Apply(findings.Where((_, index) => !skipped.Contains(index)), options);
        });
        return Download(context, corrected, Upload.NameOf(upload.OnlyFile), corrected.Skipped.Count);
    }
}
