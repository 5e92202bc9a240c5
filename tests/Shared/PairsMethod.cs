using Kanwu.Checking;

namespace Kanwu.Testing;

/// <summary>Finds a fixed list of mistakes, for tests that must not depend on the trained model.</summary>
internal sealed class PairsMethod(params (string Wrong, string Right)[] pairs) : IMethod
{
    public static Checker Checker(params (string Wrong, string Right)[] pairs) =>
        Kanwu.Checker.CreateDefault().With(new PairsMethod(pairs));

    public IReadOnlyList<Finding> Find(
        string text,
        CheckerOptions options,
        double? leastConfidence,
        CancellationToken cancellationToken
    )
    {
        var findings = new List<Finding>();
        for (var i = 0; i < text.Length; i++)
        {
            var (wrong, right) = Array.Find(pairs, pair =>
                text.AsSpan(i).StartsWith(pair.Wrong, StringComparison.Ordinal)
            );
            if (wrong is null)
                continue;
            findings.Add(new Finding(i, wrong, [new Suggestion(right, 0.95)], FindingKind.Sound, $"{wrong} → {right}"));
            i += wrong.Length - 1;
        }

        return findings;
    }
}
