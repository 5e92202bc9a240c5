using Kanwu.Checking;

namespace Kanwu.Personal;

/// <summary>Applies the user's word list around any method.</summary>
internal static class PersonalStage
{
    public static IReadOnlyList<Finding> Find(IMethod method, string text, CheckerOptions options, CancellationToken cancellationToken)
    {
        var found = method.Find(text, options, null, cancellationToken);
        if (options.Words.Tables.Length == 0)
            return found;

        var taken = new bool[text.Length];
        var findings = new List<Finding>();
        var reach = 0;
        for (var offset = 0; offset < text.Length; offset++)
        {
            EntryMatch? longest = null;
            foreach (var table in options.Words.Tables)
            {
                if (table.LongestAt(text, offset) is { } candidate && candidate.Length >= (longest?.Length ?? 0))
                    longest = candidate;
            }

            if (longest is not { } match || match.End <= reach)
                continue;
            if (match.Replacement is { } right)
            {
                if (findings.Count > 0 && findings[^1].End > offset)
                    continue;
                var wrong = text.Substring(offset, match.Length);
                findings.Add(new Finding(offset, wrong, [new Suggestion(right, 1)], FindingKind.Custom, $"{wrong} → {right}"));
            }

            taken.AsSpan(offset, match.Length).Fill(true);
            reach = match.End;
        }

        return [.. findings.Concat(found.Where(finding => !taken.AsSpan(finding.Offset, finding.Length).Contains(true))).OrderBy(finding => finding.Offset)];
    }
}
