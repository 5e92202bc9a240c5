using System.Text;
using System.Text.RegularExpressions;
using Kanwu.Documents;
using Kanwu.Personal;

namespace Kanwu.Reports;

/// <summary>One character written for another, every time that the class did so, surest first.</summary>
internal sealed record CommonError(IReadOnlyList<Mistake> Mistakes)
{
    public Mistake Example => Mistakes[0];

    public FindingKind Kind { get; } = Mistakes.CountBy(mistake => mistake.Finding.Kind).MaxBy(kind => kind.Value).Key;

    public int Essays { get; } =
        Mistakes.Select(mistake => mistake.Essay).Distinct(ReferenceEqualityComparer.Instance).Count();

    /// <summary>A mistake for each word in which it was made, commonest first.</summary>
    public IEnumerable<Mistake> Words =>
        Mistakes
            .GroupBy(mistake => mistake.WrongWord)
            .OrderByDescending(word => word.Count())
            .Select(word => word.First());
}

/// <summary>What a class got wrong, ready to be written as a page or a workbook.</summary>
internal sealed partial class ClassReport
{
    /// <summary>Written into every report, so that one which lies among the essays is not taken for an essay.</summary>
    public const string Signature = "Kanwu class report";

    private readonly Checker checker;

    /// <param name="essays">From <see cref="Essay.In"/>.</param>
    /// <param name="checker">The checker that found the mistakes; its options give the language and the mode.</param>
    /// <exception cref="KanwuException">There are no essays.</exception>
    public ClassReport(IEnumerable<Essay> essays, Checker checker)
    {
        this.checker = checker;

        // Seat 2 comes before seat 10.
        Essays =
        [
            .. essays.OrderBy(
                essay => Number().Replace(essay.Name, number => number.Value.PadLeft(12, '0')),
                StringComparer.Ordinal
            ),
        ];
        if (Essays.Count == 0)
            throw new KanwuException("there is no Chinese text to report on.");
        Mistakes =
        [
            .. Essays.SelectMany(essay =>
                essay.Findings.Select((_, index) => new Mistake(essay, index, checker.Model))
            ),
        ];
        CommonErrors =
        [
            .. Mistakes
                .OrderByDescending(mistake => mistake.Confidence)
                .GroupBy(mistake => (mistake.Wrong, mistake.Right))
                .Select(group => new CommonError([.. group]))
                .OrderByDescending(error => error.Mistakes.Count)
                .ThenByDescending(error => error.Essays),
        ];
        var language = checker.Options.Language;
        Wording = new ReportWording(
            language == MessageLanguage.Auto ? Essays.CountBy(ScriptOf).MaxBy(script => script.Value).Key : language
        );
    }

    public IReadOnlyList<Essay> Essays { get; }

    /// <summary>
    /// Files, rows and pages that are not in the report, so that nobody's work goes missing unnoticed.
    /// </summary>
    public IReadOnlyList<(string Name, string Cause)> Unread { get; init; } = [];

    /// <summary>Whether a teacher approved every mistake in it.</summary>
    public bool IsReviewed { get; init; }

    public IReadOnlyList<Mistake> Mistakes { get; }

    /// <summary>Commonest first.</summary>
    public IReadOnlyList<CommonError> CommonErrors { get; }

    public ReportWording Wording { get; }

    public Mode Mode => checker.Options.Mode;

    public long Characters => Essays.Sum(essay => (long)essay.Characters);

    /// <summary>Whether a file is an earlier report. One that cannot be read is not.</summary>
    public static bool IsAt(string path)
    {
        try
        {
            return Document.FormatOf(path) switch
            {
                FileFormat.Html => AtomicFile
                    .Read(path)
                    .AsSpan()
                    .IndexOf(Encoding.UTF8.GetBytes($"<meta name=\"generator\" content=\"{Signature}\">")) >= 0,
                FileFormat.Excel => ReportWorkbook.IsSigned(AtomicFile.Read(path)),
                _ => false,
            };
        }
        catch (KanwuException)
        {
            return false;
        }
    }

    /// <summary>One self-contained, printable page, with no script.</summary>
    public string ToHtml(ReportParts parts = ReportParts.All) => new ReportPage(this).Write(parts);

    /// <summary>An .xlsx file.</summary>
    public byte[] ToWorkbook() => ReportWorkbook.Write(this);

    public MessageLanguage ScriptOf(Essay essay) =>
        new Stretch(essay.Text, 0, essay.Text.Length).Language(MessageLanguage.Auto, checker.Model);

    [GeneratedRegex("[0-9]+")]
    private static partial Regex Number();
}
