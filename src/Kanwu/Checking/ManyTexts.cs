namespace Kanwu.Checking;

/// <summary>Checks many short texts, each as a document of its own.</summary>
internal static class ManyTexts
{
    /// <summary>The findings of each text, in order. The texts share the checker's threads between them.</summary>
    public static IReadOnlyList<Finding>[] Check(
        Checker checker,
        IReadOnlyList<string> texts,
        CancellationToken cancellationToken
    )
    {
        var threads = Math.Min(checker.Options.Threads, texts.Count);
        var each = threads > 1 ? checker.With(checker.Options with { Threads = 1 }) : checker;
        return [.. InParallel.SelectMany(texts, Check, threads)];

        List<IReadOnlyList<Finding>> Check(string text) => [each.Check(text, cancellationToken)];
    }
}
