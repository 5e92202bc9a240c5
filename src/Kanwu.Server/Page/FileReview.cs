using Kanwu.Documents;
using Kanwu.Hosting;
using Kanwu.Reports;
using Kanwu.Settings;

namespace Kanwu.Server.Page;

/// <summary>A file, a row or some pages that no report can hold, and why.</summary>
internal sealed record UnreadWork(string Name, string Cause);

/// <summary>A checked file as the page shows it: its prose in one piece, and the findings in that.</summary>
internal sealed class FileReview(
    string name,
    Document document,
    List<CheckedPassage> passages,
    MessageLanguage language
)
{
    public object Describe(Checker checker, Glosser glosser)
    {
        var parts = passages.ConvertAll(passage => Essay.Of(name, passage));
        var essays = Essay.Joined(parts);
        var unread = Unread(essays);
        if (essays.Count == 0)
            return new { refusal = unread[^1].Cause };

        var whole = Essay.Join(name, parts);
        var located = passages.SelectMany(passage => passage.Located);
        return new
        {
            whole.Text,
            script = TextScript.TagOf(whole.Text, checker),
            canFix = document.CanApply,
            parts = parts.Select(part => new EssayPart(part.Name, part.Text.Length)),
            unread,
            findings = whole.Findings.Zip(located, (finding, source) => Describe(finding, source, glosser)).ToList(),
        };
    }

    private object Describe(Finding finding, DocumentFinding source, Glosser glosser)
    {
        var word = glosser.WordAround(Excerpts.Of(source, Glosser.Reach), finding.Suggestions[0].Text);
        return new
        {
            finding.Offset,
            finding.Length,
            finding.Original,
            finding.Suggestions,
            kind = SettingNames.Of(finding.Kind),
            finding.Message,
            place = new PlaceWording(language).Of(source.Place),
            word = word.Text,
        };
    }

    private List<UnreadWork> Unread(List<Essay> essays)
    {
        var missing = Essay.MissingFrom(name, document, essays);
        if (document.Omission is { } omission)
            missing.Add((name, omission));
        var wording = new CauseWording(language);
        return missing.ConvertAll(work => new UnreadWork(work.Name, wording.OfUnreadWork(work.Cause)));
    }
}
