using Kanwu.Errors;
using Kanwu.Proposing;
using Kanwu.Text;

namespace Kanwu.Ranking;

/// <summary>An edit that a stage puts forward, with the channel's entry for it.</summary>
internal readonly record struct Proposal(Edit Edit, Confusion Confusion);

/// <summary>One source of evidence, and the forest that weighs it with all that came before. Not thread-safe.</summary>
/// <param name="sieve">Null while the stage is being trained: it then gathers its evidence and sifts nothing.</param>
internal abstract class RankingStage(Sieve? sieve)
{
    public Sieve? Sieve => sieve;

    /// <summary>How many of a candidate's features are filled in once this stage has gathered.</summary>
    public abstract int FeatureCount { get; }

    /// <summary>The few features that sum up the stage's evidence, under the headings that users see.</summary>
    public abstract (string Heading, int Feature)[] Summary { get; }

    /// <summary>Whether the stage runs even on a sentence in which no edit has survived.</summary>
    public virtual bool LooksEverywhere => false;

    /// <summary>Null for a number that the stage leaves unused.</summary>
    public virtual string? FeatureName(int feature) => ((Feature)feature).ToString();

    /// <summary>Names the sentences that will be ranked next, for a stage that reads on across their ends.</summary>
    public virtual void Enter(IReadOnlyList<Sentence> run) { }

    /// <summary>Adds edits of the open tokens that are not among the survivors, in order of position.</summary>
    /// <remarks>It may remove survivors that it has no cause to look into.</remarks>
    public virtual void Propose(
        Sentence sentence,
        ReadOnlySpan<bool> open,
        List<Candidate> survivors,
        List<Proposal> proposals
    )
    {
        // Most stages only judge.
    }

    /// <summary>Fills in the stage's features. The candidates are in order of position.</summary>
    public abstract void Gather(Sentence sentence, List<Candidate> candidates);

    /// <summary>The log-odds that an edit is right, once the stage has its sieve and has gathered.</summary>
    public virtual float LogOdds(Candidate candidate) => sieve!.LogOdds(candidate.Features);

    /// <summary>The log-odds that an edit has at least, whatever the forest says.</summary>
    public virtual float LeastLogOdds(Candidate candidate) => Rules.LeastLogOdds(candidate);

    /// <summary>Whether an edit is no correction at all, however well it scores.</summary>
    public virtual bool Refuses(Sentence sentence, Candidate candidate) => false;
}
