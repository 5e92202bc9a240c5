using Kanwu.Checking;
using Kanwu.Reports;

namespace Kanwu.Server.Page;

/// <summary>Finds just what a teacher approved, so that it reaches the file by the same road as any finding.</summary>
/// <remarks>Serves one document, whose passages must come in order and on one thread.</remarks>
internal sealed class ApprovedMethod(Approval[] approvals, Checker checker) : IMethod
{
    private int start;

    public static Checker For(IEnumerable<Approval> approvals, Checker checker)
    {
        var method = new ApprovedMethod([.. approvals.OrderBy(approval => approval.Offset)], checker);
        return checker.With(new CheckerOptions()).With(method);
    }

    public IReadOnlyList<Finding> Find(
        string text,
        CheckerOptions options,
        double? leastConfidence,
        CancellationToken cancellationToken
    )
    {
        List<Finding> findings = [.. Approval.Within(approvals, text, start).Select(each => each.ToFinding(checker))];
        start += Essay.AsLines(text).Length;
        return findings;
    }
}
