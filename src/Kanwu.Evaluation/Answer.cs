namespace Kanwu.Evaluation;

/// <summary>What the truth or a system says about one sentence. No corrections means that it is clean.</summary>
internal sealed record Answer(string Id, IReadOnlyList<Correction> Corrections);
