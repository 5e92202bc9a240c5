using Kanwu.Checking;
using Kanwu.Proposing;
using Kanwu.Text;

namespace Kanwu.Ranking;

/// <summary>What the stages of one ranker share. Not thread-safe.</summary>
internal sealed class Workbench(CheckingModel model)
{
    private readonly ushort[] buffer = new ushort[ScoredSentence.Capacity];

    public CheckingModel Model => model;

    /// <summary>The sentence in hand, under the main character model.</summary>
    public ScoredSentence Scored { get; } = new(model.CharacterModel);

    /// <summary>The sentence's ids after an edit, valid until the next call.</summary>
    public ReadOnlySpan<ushort> Edited(Sentence sentence, Edit edit) => edit.Apply(sentence.Ids, buffer);
}
