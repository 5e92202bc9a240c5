using System.Text.Json;
using Kanwu.Documents;
using Kanwu.Hosting;
using Kanwu.Personal;
using Kanwu.Reports;
using Kanwu.Server.Api;
using Kanwu.Server.Http;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;

namespace Kanwu.Server.Page;

/// <summary>Marking a class. The browser holds the essays and the decisions, and sends what each step needs.</summary>
/// <remarks>Offsets count a file's prose: its passages in order, each ending with a line break.</remarks>
internal sealed class MarkingApi(RequestCheckers checkers, WorkQueue queue, Glosser glosser)
{
    public void Map(IEndpointRouteBuilder routes)
    {
        routes.Post("/page/review", ReviewAsync);
        routes.Post("/page/marked", MarkAsync);
        routes.Post("/page/report", ReportAsync);
        routes.Post("/page/profile", LearnAsync);
    }

    private static Approval[] ApprovalsIn(Upload upload)
    {
        try
        {
            return JsonSerializer.Deserialize<Approval[]>(upload["approved"] ?? "[]", JsonBodies.Options) ?? [];
        }
        catch (JsonException e)
        {
            throw new KanwuException($"'approved' is malformed at {e.Path}.", e);
        }
    }

    private async Task<IResult> ReviewAsync(HttpContext context)
    {
        var upload = await Upload.ReadAsync(context.Request);
        var effort = checkers.EffortOf(upload.Settings);
        var name = Upload.NameOf(upload.OnlyFile);
        var language = context.Request.PageLanguage();
        return await queue.RunAsync(context, effort, cancellation =>
        {
            var checker = checkers.For(upload.Settings, effort, checkers.MarkingMode);
            Document document;
            try
            {
                document = upload.Open(upload.OnlyFile, checkers.Configuration);
            }
            catch (KanwuException e)
            {
                return JsonBodies.Of(new { refusal = new CauseWording(language).OfUnreadWork(e.Message) });
            }

            var passages = document.CheckPassages(checker, cancellation).ToList();
            return JsonBodies.Of(new FileReview(name, document, passages, language).Describe(checker, glosser));
        });
    }

    private async Task<IResult> MarkAsync(HttpContext context)
    {
        var upload = await Upload.ReadAsync(context.Request, "approved");
        var approvals = ApprovalsIn(upload);
        var corrected = await queue.RunAsync(context, Effort.Fast, cancellation =>
        {
            var document = upload.Open(upload.OnlyFile, checkers.Configuration);
            return document.Apply(document.Check(ApprovedMethod.For(approvals, checkers.Configured), cancellation));
        });
        var unwritten = approvals.Length - corrected.Applied.Count;
        return CheckingApi.Download(context, corrected, Upload.NameOf(upload.OnlyFile), unwritten);
    }

    private async Task<IResult> ReportAsync(HttpContext context)
    {
        var request = await context.Request.ReadJsonAsync<ClassRequest>();
        return await queue.RunAsync(context, Effort.Fast, _ =>
        {
            var checker = checkers.For(request, Effort.Fast);
            var essays = request.Files.SelectMany(file => file.Essays(checker));
            var report = new ClassReport(essays, checker)
            {
                IsReviewed = true,
                Unread = [.. request.Unread.Select(work => (work.Name, work.Cause))],
            };
            return request.Output switch
            {
                "workbook" => ReportApi.Workbook(report),
                "practice" => ReportApi.Page(report.ToHtml(ReportParts.Practice)),
                "essays" => ReportApi.Page(report.ToHtml(ReportParts.Essays)),
                _ => ReportApi.Page(report.ToHtml()),
            };
        });
    }

    private async Task<IResult> LearnAsync(HttpContext context)
    {
        var request = await context.Request.ReadJsonAsync<ClassRequest>();
        var effort = checkers.EffortOf(request);
        return await queue.RunAsync(context, effort, _ =>
        {
            List<MarkedText> work = [.. request.Files.SelectMany(file => file.DecidedSentences())];
            if (work.Count == 0)
                throw new KanwuException("there is no marked work to learn from.");
            return Results.Text(ProfileLearner.Learn(work, checkers.For(request, effort)).ToString());
        });
    }

    private sealed record ClassRequest(MarkedFile[] Files, UnreadWork[] Unread, string? Output = null) : CheckSettings;
}
