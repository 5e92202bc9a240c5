using Kanwu.Documents;
using Kanwu.Hosting;

namespace Kanwu.Server.Lsp;

/// <summary>The code actions for a review. It offers no edit that <c>kanwu fix</c> would refuse.</summary>
internal sealed class ActionMenu(Review review, Glosser glosser)
{
    public const string QuickFix = "quickfix";
    public const string FixAll = "source.fixAll.kanwu";
    public const string AddWordCommand = "kanwu.addWord";
    public const string IgnoreCommand = "kanwu.ignore";
    public const string EditCommand = "kanwu.edit";

    /// <summary>A selection of a whole chapter would otherwise give a menu of hundreds of lines.</summary>
    private const int MostFindings = 10;

    private readonly OpenFile file = review.File;
    private readonly ActionTitles titles = ActionTitles.For(review.Method.Inner, review.File.Text);

    /// <summary>The quick fixes for findings that touch a range or, failing any, for those on its line.</summary>
    public IEnumerable<CodeAction> At(Range range)
    {
        var (start, end) = (review.Positions.OffsetOf(range.Start), review.Positions.OffsetOf(range.End));
        var touched = review.Findings.FindAll(found => found.Offset <= end && found.Offset + found.Length >= start);
        var near = touched.Count > 0 ? touched : review.Findings.Where(found => found.Line - 1 == range.Start.Line);
        foreach (var action in near.Take(MostFindings).SelectMany(QuickFixes))
            yield return action;
        if (review.Findings.FindAll(found => Review.IsSure(found) && MayApply(found)) is { Count: > 0 } sure)
            yield return new CodeAction(titles.FixAll(sure.Count), FixAll) { Edit = EditOf(sure) };
    }

    /// <summary>An action for an editor that knows only commands.</summary>
    public EditorCommand AsCommand(CodeAction action) =>
        action.Command ?? new EditorCommand(action.Title, EditCommand, [file.Uri, file.Version, action.Edit!]);

    private static bool MayApply(DocumentFinding finding) => finding.Document.ObstacleTo(finding) is null;

    private IEnumerable<CodeAction> QuickFixes(DocumentFinding located)
    {
        var finding = located.Finding;
        var fix = new CodeAction("", QuickFix) { Diagnostics = [review.DiagnosticOf(located)] };
        foreach (var (rank, (text, _)) in finding.Suggestions.Index())
        {
            var chosen = located.WithReplacement(text);
            var title = text.Length > 0 ? $"{finding.Original} → {text}" : titles.Delete(finding.Original);
            if (MayApply(chosen))
                yield return fix with
                {
                    Title = title,
                    IsPreferred = rank == 0,
                    Edit = EditOf([chosen]),
                };
        }

        var word = glosser.WordAround(Excerpts.Of(located, Glosser.Reach), finding.Suggestions[0].Text).Text;
        yield return Running(new(titles.AddWord(word), AddWordCommand, [file.Uri, word]));
        yield return Running(new(titles.Ignore(finding.Original), IgnoreCommand, [file.Uri, located.Offset]));

        CodeAction Running(EditorCommand command) => fix with { Title = command.Title, Command = command };
    }

    private WorkspaceEdit EditOf(IEnumerable<DocumentFinding> corrected)
    {
        var edits =
            from finding in corrected
            from edit in finding.Document.EditsFor(finding)
            select new TextEdit(review.Positions.RangeOf(edit.Offset, edit.Length), edit.Text);
        return new WorkspaceEdit(new() { [file.Uri] = [.. edits] });
    }
}
