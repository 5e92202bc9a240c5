using Kanwu.Errors;
using Kanwu.Proposing;
using Kanwu.Ranking;
using Kanwu.Text;

namespace Kanwu.Deciding;

/// <summary>The best edit for one place.</summary>
/// <param name="Sentence">The sentence that the edit applies to, with surer corrections already made.</param>
/// <param name="Edit">The edit.</param>
/// <param name="LogOdds">That it is right.</param>
/// <param name="Confusion">The channel's entry for it.</param>
/// <param name="Word">The word that holds it, as a start and an end in the edited sentence.</param>
/// <param name="Others">Other edits of the same span, with their probabilities, likeliest first.</param>
internal sealed record Verdict(
    Sentence Sentence,
    Edit Edit,
    float LogOdds,
    Confusion Confusion,
    (int Start, int End) Word,
    IReadOnlyList<(Edit Edit, double Probability)> Others
)
{
    /// <summary>In tenths of a sighting.</summary>
    private const int OftenSeen = 30;

    /// <summary>The model's own evidence. Null for an edit that was never ranked.</summary>
    public float[]? Features { get; init; }

    /// <summary>Whether another correction of the same word may be the right one, or be needed as well.</summary>
    public bool IsContested { get; init; }

    /// <summary>The part of its log-odds that is owed to how faulty the rest of the passage is.</summary>
    public float DensityShift { get; init; }

    /// <summary>Null unless the rule that found it knows better than the characters show.</summary>
    public FindingKind? Kind { get; init; }

    /// <summary>Whether the labelled sets often have this very mistake, beside one of these neighbours.</summary>
    public bool IsKnownSlip => Math.Max(this[Feature.SeenAfterPrevious], this[Feature.SeenBeforeNext]) >= OftenSeen;

    public bool MakesDictionaryWord =>
        Word.End - Word.Start > 1 && this[Feature.EditedWordSources] >= WordEvidence.InDictionary;

    /// <summary>If it deletes one of two equal stretches, where the first of them starts.</summary>
    public int? RepeatStart =>
        Edit.Type != EditType.Delete ? null
        : Sentence.Ids.AsSpan(..Edit.Start).EndsWith(Removed) ? Edit.Start - Edit.Removed
        : Sentence.Ids.AsSpan(Edit.End).StartsWith(Removed) ? Edit.Start
        : null;

    /// <summary>Where in the text it starts.</summary>
    public int Offset => Sentence.Offsets[Edit.Start];

    private ReadOnlySpan<ushort> Removed => Sentence.Ids.AsSpan(Edit.Start..Edit.End);

    /// <summary>0 for an edit that was never ranked.</summary>
    public float this[Feature feature] => Features?[(int)feature] ?? 0;

    public static Verdict ByRule(Sentence sentence, Edit edit, float logOdds, (int Start, int End) word) =>
        new(sentence, edit, logOdds, default, word, []);
}
