using Kanwu.Checking;
using Kanwu.LanguageModels;
using Kanwu.Proposing;
using Kanwu.Text;
using static Kanwu.Ranking.Feature;

namespace Kanwu.Ranking;

/// <summary>Whether the text may be right as it stands: rare, but in its place.</summary>
/// <remarks>The other features mostly compare it with the edit, which the commoner word always wins.</remarks>
internal sealed class UsageEvidence(CheckingModel model)
{
    /// <summary>The value of <see cref="Doubling"/> for a character that stands twice.</summary>
    public const int BesideItsDouble = 2;

    private const int MostLatin = 4;

    /// <summary>Comes after the network's features.</summary>
    public void Add(Candidate c, ushort[] ids, ReadOnlySpan<ushort> edited)
    {
        var edit = c.Edit;
        var alone = Alone(ids[edit.Start]);
        var written = edit.Removed == 0 ? ids[edit.Start - 1] : ids[edit.Start];
        c[WrittenLift] = alone - c[WrittenCost] + (edit.Removed == 0 ? 0 : Alone(ids[edit.End]) - c[WrittenNextCost]);
        c[NetworkLift] = c[NetworkWritten] + (edit.Removed == 0 ? 0 : alone);
        c[NetworkContextGain] = c[NetworkGain] - c[FrequencyGain];
        c[WrittenFreedom] = Freedom(written);
        c[NextFreedom] = Freedom(ids[edit.End]);
        c[Doubling] = DoublingAt(ids, edit);
        c[Kinship] = edit.ChangesLength ? 0 : (int)model.Variants.KinshipOf(ids, edited, edit.Start);
        c[LatinWords] = Math.Min(ids.AsSpan().Count(Alphabet.Latin), MostLatin);
    }

    private float Alone(ushort id) => Cost.Nats(model.CharacterModel.Unigram(id));

    /// <summary>The log of how often a character is a word by itself, and not part of one.</summary>
    private float Freedom(ushort id) => Alphabet.IsHan(id) ? Alone(id) - Cost.Nats(model.Lexicon[id].Cost) : 1;

    /// <summary>1 for a character that stands beside one of the same sound.</summary>
    private int DoublingAt(ushort[] ids, Edit edit)
    {
        if (edit.Removed != 1)
            return 0;
        var (before, own, after) = (ids[edit.Start - 1], ids[edit.Start], ids[edit.End]);
        return own == before || own == after ? BesideItsDouble
            : SoundAlike(own, before) || SoundAlike(own, after) ? 1
            : 0;
    }

    private bool SoundAlike(ushort first, ushort second) =>
        Alphabet.IsHan(first) && Alphabet.IsHan(second) && model.Proposals.SoundAlike(first, second);
}
