using Kanwu.Checking;

namespace Kanwu.Personal;

/// <summary>Applies the user's word list and profile around any method, and keeps all three out of URLs.</summary>
internal static class PersonalStage
{
    /// <summary>
    /// Where findings clash, the list's entries win, then their misspellings, then the surer of the rest.
    /// </summary>
    public static IReadOnlyList<Finding> Find(
        CheckingModel model,
        IMethod method,
        string text,
        CheckerOptions options,
        CancellationToken cancellationToken
    )
    {
        var found = options.Profile is { } profile
            ? WithProfile(profile, model, method, text, options, cancellationToken)
            : method.Find(text, options, null, cancellationToken);
        return Urls.Spare(
            options.Words.Tables.Length == 0 ? found : WithWords(found, model, text, options, cancellationToken),
            text
        );
    }

    private static List<Finding> WithProfile(
        Profile profile,
        CheckingModel model,
        IMethod method,
        string text,
        CheckerOptions options,
        CancellationToken cancellationToken
    )
    {
        // The main method's bar only sifts its findings, so one pass serves for both. Another's mode may mean anything.
        var doubts = method.Find(text, options, Habits.FaintestDoubt, cancellationToken);
        var found =
            method is MainMethod
                ? doubts.Where(doubt => doubt.Suggestions[0].Confidence >= Thresholds.Of(options.Mode))
                : method.Find(text, options, null, cancellationToken);
        var habits = new Habits(profile, model, options)
            .Find(text, doubts, cancellationToken)
            .Where(finding => !options.IgnoredKinds.Contains(finding.Kind));
        var unrejected = found.Concat(habits).Where(finding => !Rejections.Stop(profile, finding, text));
        return [.. SurestFirst(unrejected).Where(new Coverage(text.Length).TryAdd).OrderBy(finding => finding.Offset)];
    }

    private static List<Finding> WithWords(
        IEnumerable<Finding> found,
        CheckingModel model,
        string text,
        CheckerOptions options,
        CancellationToken cancellationToken
    )
    {
        var taken = new Coverage(text.Length);
        var findings = ListedWords.Claim(text, taken, model, options);
        if (options.IgnoredKinds.Contains(FindingKind.Custom))
            findings.Clear();
        else
            AddMisspellings(
                findings,
                new Misspellings(model, options).Find(text, taken, cancellationToken),
                taken,
                text.Length
            );

        findings.AddRange(found.Where(taken.TryAdd));
        findings.Sort((a, b) => a.Offset.CompareTo(b.Offset));
        return findings;
    }

    /// <summary>A misspelled word may hold a shorter listed one, so only other findings stand in its way.</summary>
    private static void AddMisspellings(
        List<Finding> findings,
        List<Finding> misspellings,
        Coverage taken,
        int textLength
    )
    {
        var reported = new Coverage(textLength);
        findings.ForEach(finding => reported.Add(finding.Offset, finding.Length));
        findings.AddRange(SurestFirst(misspellings).Where(reported.TryAdd));
        findings.ForEach(finding => taken.Add(finding.Offset, finding.Length));
    }

    private static IEnumerable<Finding> SurestFirst(IEnumerable<Finding> findings) =>
        findings
            .OrderByDescending(finding => finding.Suggestions[0].Confidence)
            .ThenByDescending(finding => finding.Length);
}
