namespace Kanwu.Checking;

/// <summary>Kanwu's own method. Its stages are not connected yet, so it finds nothing.</summary>
internal sealed class MainMethod : IMethod
{
    public IReadOnlyList<Finding> Find(string text, CheckerOptions options, double? leastConfidence, CancellationToken cancellationToken) => [];
}
