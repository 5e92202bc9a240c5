using Kanwu.Checking;

namespace Kanwu.Personal;

/// <summary>Applies the user's word list and profile around any method.</summary>
internal static class PersonalStage
{
    /// <summary>Where findings clash, the list's entries win, then their misspellings, then the surer of the rest.</summary>
    public static IReadOnlyList<Finding> Find(CheckingModel model, IMethod method, string text, CheckerOptions options, CancellationToken cancellationToken)
    {
        var found = method.Find(text, options, null, cancellationToken);
        return options.Words.Tables.Length == 0 && options.Profile is null ? found : Personalise(found, model, method, text, options, cancellationToken);
    }

    private static List<Finding> Personalise(
        IEnumerable<Finding> found, CheckingModel model, IMethod method, string text, CheckerOptions options, CancellationToken cancellationToken)
    {
        var taken = new Coverage(text.Length);
        var findings = ListedWords.Claim(text, taken, model, options);
        if (options.IgnoredKinds.Contains(FindingKind.Custom))
            findings.Clear();
        else if (options.Words.Tables.Length > 0)
            AddMisspellings(findings, new Misspellings(model, options).Find(text, taken, cancellationToken), taken, text.Length);

        if (options.Profile is { } profile)
        {
            var habits = new Habits(profile, model, method, options).Find(text, cancellationToken).Where(finding => !options.IgnoredKinds.Contains(finding.Kind));
            found = SurestFirst(found.Concat(habits).Where(finding => !Rejections.Stop(profile, finding, text)));
        }

        findings.AddRange(found.Where(taken.TryAdd));
        findings.Sort((a, b) => a.Offset.CompareTo(b.Offset));
        return findings;
    }

    /// <summary>A misspelled word may hold a shorter listed one, so only other findings stand in its way.</summary>
    private static void AddMisspellings(List<Finding> findings, List<Finding> misspellings, Coverage taken, int textLength)
    {
        var reported = new Coverage(textLength);
        findings.ForEach(finding => reported.Add(finding.Offset, finding.Length));
        findings.AddRange(SurestFirst(misspellings).Where(reported.TryAdd));
        findings.ForEach(finding => taken.Add(finding.Offset, finding.Length));
    }

    private static IEnumerable<Finding> SurestFirst(IEnumerable<Finding> findings) =>
        findings.OrderByDescending(finding => finding.Suggestions[0].Confidence).ThenByDescending(finding => finding.Length);
}
