using System.Text;
using Kanwu.Reports;
using Kanwu.Server.Http;
using Kanwu.Settings;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;

namespace Kanwu.Server.Api;

/// <summary>The class report on uploaded essays.</summary>
internal sealed class ReportApi(RequestCheckers checkers, WorkQueue queue)
{
    private const string WorkbookType = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

    private static readonly string[] Formats = ["html", "xlsx"];

    public void Map(IEndpointRouteBuilder routes) => routes.Post("/api/report", ReportAsync);

    public static IResult Workbook(ClassReport report) => Results.File(report.ToWorkbook(), WorkbookType, "class.xlsx");

    public static IResult Page(string html) =>
        Results.File(Encoding.UTF8.GetBytes(html), "text/html; charset=utf-8", "class.html");

    private ClassReport Gather(Upload upload, Checker checker, CancellationToken cancellation)
    {
        var essays = new List<Essay>();
        var unread = new List<(string Name, string Cause)>();
        foreach (var file in upload.Files)
        {
            var name = Upload.NameOf(file);
            try
            {
                var document = upload.Open(file, checkers.Configuration);
                var found = Essay.In(name, document.CheckPassages(checker, cancellation));
                essays.AddRange(found);
                unread.AddRange(Essay.MissingFrom(name, document, found));
                if (document.Omission is { } omission)
                    unread.Add((name, omission));
            }
            catch (KanwuException e)
            {
                unread.Add((name, e.Message));
            }
        }

        return essays.Count > 0
            ? new ClassReport(essays, checker) { Unread = unread }
            : throw new KanwuException($"{unread[0].Name}: {unread[0].Cause}");
    }

    private async Task<IResult> ReportAsync(HttpContext context)
    {
        var upload = await Upload.ReadAsync(context.Request, "format");
        var format = Formats[SettingNames.IndexIn(Formats, upload["format"] ?? "html", "format")];
        var effort = checkers.EffortOf(upload.Settings);
        return await queue.RunAsync(context, effort, cancellation =>
        {
            var report = Gather(upload, checkers.For(upload.Settings, effort, checkers.MarkingMode), cancellation);
            return format == "xlsx" ? Workbook(report) : Page(report.ToHtml());
        });
    }
}
