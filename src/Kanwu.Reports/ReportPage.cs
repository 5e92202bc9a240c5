using Kanwu.Settings;

namespace Kanwu.Reports;

/// <summary>Writes a class report as HTML.</summary>
internal sealed class ReportPage(ClassReport report)
{
    private const int BarsPerChart = 10;
    private const int WordsPerBar = 2;

    private readonly Markup page = new();
    private readonly ReportWording words = report.Wording;

    public string Write(ReportParts parts)
    {
        page.Add(
            $"""
            <!doctype html>
            <html lang="{words.Tag}">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
            <meta name="generator" content="{ClassReport.Signature}">
            <title>{TitleOf(parts)}</title>

            """
        );
        page.AddTrusted($"<style>\n{Styles()}</style>\n</head>\n<body>\n");
        if (parts == ReportParts.All)
            AddOverview();
        if (parts != ReportParts.Practice)
        {
            foreach (var (index, essay) in report.Essays.Index())
                AddEssay(essay, index + 1);
        }

        if (parts != ReportParts.Essays)
            AddPractice(PracticeSheet.For(report.CommonErrors), isAlone: parts == ReportParts.Practice);
        page.Add($"</body>\n</html>\n");
        return page.ToString();
    }

    private static string Styles()
    {
        using var reader = new StreamReader(typeof(ReportPage).Assembly.GetManifestResourceStream("report.css")!);
        return reader.ReadToEnd();
    }

    private string TitleOf(ReportParts parts) =>
        parts switch
        {
            ReportParts.Practice => words.Practice,
            ReportParts.Essays => report.Essays[0].Name,
            _ => words.Title,
        };

    private void AddOverview()
    {
        var note = report.IsReviewed ? words.Reviewed : words.Caution(report.Mode);
        page.Add($"<section>\n<h1>{words.Title}</h1>\n<p class=\"note\">{note}</p>\n<dl class=\"figures\">");
        page.Add($"<div><dt>{words.EssayCount}</dt><dd>{report.Essays.Count:N0}</dd></div>");
        AddFigures(report.Characters, report.Mistakes.Count);
        if (report.Unread.Count > 0)
        {
            page.Add($"<h2>{words.Unread}</h2>\n<ul>");
            foreach (var (name, cause) in report.Unread)
                page.Add($"<li>{name}: {words.Causes.OfUnreadWork(cause)}</li>");
            page.Add($"</ul>\n");
        }

        page.Add($"<h2>{words.CommonErrors}</h2>\n<div class=\"charts\">\n");
        AddChart(words.BySound, "sound", kind => kind == FindingKind.Sound);
        AddChart(words.ByShape, "shape", kind => kind == FindingKind.Shape);
        AddChart(words.Other, "other", kind => kind is not (FindingKind.Sound or FindingKind.Shape));
        page.Add($"</div>\n");
        AddEssayTable();
        page.Add($"</section>\n");
    }

    private void AddFigures(long characters, int errors)
    {
        page.Add($"<div><dt>{words.Characters}</dt><dd>{characters:N0}</dd></div><div>");
        page.Add($"<dt>{words.Errors}</dt><dd>{errors:N0}</dd></div>");
        page.Add($"<div><dt>{words.PerHundred}</dt><dd>{Essay.PerHundred(errors, characters):F1}</dd></div></dl>\n");
    }

    /// <summary>All charts share one scale.</summary>
    private void AddChart(string title, string style, Func<FindingKind, bool> shows)
    {
        page.Add($"<table class=\"chart {style}\"><caption>{title}</caption>\n");
        var errors = report.CommonErrors.Where(error => shows(error.Kind)).Take(BarsPerChart).ToList();
        foreach (var error in errors)
        {
            page.Add($"<tr><th scope=\"row\" lang=\"{LanguageOf(error.Example.Essay)}\">");
            foreach (var word in error.Words.Take(WordsPerBar))
            {
                page.Add($"<span>{word.WordBefore}<mark>{word.Wrong}</mark>{word.WordAfter} → ");
                AddRightWord(word);
                page.Add($"</span>");
            }

            var width = 80.0 * error.Mistakes.Count / report.CommonErrors[0].Mistakes.Count;
            page.Add($"</th><td><i style=\"width:{width:F1}%\"></i>{error.Mistakes.Count}</td></tr>\n");
        }

        if (errors.Count == 0)
            page.Add($"<tr><td class=\"note\">{words.None}</td></tr>\n");
        page.Add($"</table>\n");
    }

    private void AddEssayTable()
    {
        page.Add($"<h2>{words.Essays}</h2>\n<table class=\"essays\"><thead><tr>");
        page.Add($"<th>{words.Essay}</th><th>{words.Characters}</th>");
        page.Add($"<th>{words.Errors}</th><th>{words.PerHundred}</th></tr></thead>\n");
        var worst = Math.Max(1, report.Essays.Max(essay => essay.ErrorsPerHundred));
        foreach (var (index, essay) in report.Essays.Index())
        {
            page.Add($"<tr><td><a href=\"#essay-{index + 1}\">{essay.Name}</a></td>");
            page.Add($"<td>{essay.Characters:N0}</td><td>{essay.Findings.Count:N0}</td>");
            page.Add($"<td><i style=\"width:{75 * essay.ErrorsPerHundred / worst:F1}%\">");
            page.Add($"</i>{essay.ErrorsPerHundred:F1}</td></tr>\n");
        }

        page.Add($"</table>\n");
    }

    private void AddEssay(Essay essay, int number)
    {
        page.Add($"<section id=\"essay-{number}\" class=\"essay\">\n<h2>{essay.Name}</h2>\n<dl class=\"figures\">");
        AddFigures(essay.Characters, essay.Findings.Count);
        page.Add($"<p class=\"prose\" lang=\"{LanguageOf(essay)}\">");
        var shown = 0;
        foreach (var finding in essay.Findings)
        {
            page.Add($"{essay.Text[shown..finding.Offset]}<ruby><mark>{finding.Original}</mark>");
            page.Add($"<rt>{Shown(finding.Suggestions[0].Text)}</rt></ruby>");
            shown = finding.End;
        }

        page.Add($"{essay.Text[shown..].TrimEnd()}</p>\n<ol class=\"reasons\">");
        foreach (var finding in essay.Findings)
        {
            page.Add($"<li><span><mark>{finding.Original}</mark> → ");
            page.Add($"<b>{Shown(finding.Suggestions[0].Text)}</b></span> {finding.Message}</li>\n");
        }

        page.Add($"</ol>\n</section>\n");
    }

    private void AddPractice(PracticeSheet sheet, bool isAlone)
    {
        if (sheet.Choices.Count + sheet.Searches.Count == 0)
        {
            if (isAlone)
                page.Add($"<section>\n<h2>{words.Practice}</h2>\n<p>{words.NoExercises}</p>\n</section>\n");
            return;
        }

        page.Add($"<section class=\"practice\">\n<h2>{words.Practice}<span ");
        page.Add($"class=\"name\">{words.NameLine} <u></u></span></h2>\n");
        AddExercises(words.Choose, sheet.Choices, 1, AddChoice);
        AddExercises(words.Find, sheet.Searches, 1 + sheet.Choices.Count, mistake =>
            page.Add($"{mistake.Before}{mistake.Wrong}{mistake.After} <u></u>")
        );
        page.Add($"</section>\n<section>\n<h2>{words.Answers}</h2>\n<ol class=\"answers\">");
        foreach (var mistake in sheet.Choices.Concat(sheet.Searches))
        {
            page.Add($"<li lang=\"{LanguageOf(mistake.Essay)}\">");
            AddRightWord(mistake);
            page.Add($" <span class=\"note\">✗ {mistake.WrongWord}</span></li>\n");
        }

        page.Add($"</ol>\n</section>\n");
    }

    private void AddExercises(
        string instruction,
        IReadOnlyList<Mistake> mistakes,
        int first,
        Action<Mistake> addExercise
    )
    {
        if (mistakes.Count == 0)
            return;
        page.Add($"<h3>{instruction}</h3>\n<ol start=\"{first}\">");
        foreach (var mistake in mistakes)
        {
            page.Add($"<li lang=\"{LanguageOf(mistake.Essay)}\">");
            addExercise(mistake);
            page.Add($"</li>\n");
        }

        page.Add($"</ol>\n");
    }

    private void AddChoice(Mistake mistake)
    {
        page.Add($"{mistake.Before}<span class=\"box\" ");
        page.Add($"style=\"width:{1.7 * mistake.Right.Length:F1}em\"></span>{mistake.After}");
        page.Add($"<span class=\"options\">（{string.Join('／', PracticeSheet.Options(mistake))}）</span>");
    }

    private void AddRightWord(Mistake mistake) =>
        page.Add($"{mistake.WordBefore}<b>{Shown(mistake.Right)}</b>{mistake.WordAfter}");

    private string LanguageOf(Essay essay) => SettingNames.Of(report.ScriptOf(essay));

    private string Shown(string replacement) => replacement.Length == 0 ? $"({words.Remove})" : replacement;
}
