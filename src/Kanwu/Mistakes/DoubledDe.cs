using Kanwu.Checking;
using Kanwu.Deciding;
using Kanwu.Proposing;
using Kanwu.Text;

namespace Kanwu.Mistakes;

/// <summary>Finds 的的. The corpus has this slip so often that the models half accept it.</summary>
internal static class DoubledDe
{
    private const float LogOdds = 2;

    /// <summary>The verdict on a second 的, unless either is part of a word: 目的的, 的的士.</summary>
    public static Verdict? At(Sentence sentence, int at, CheckingModel model)
    {
        var ids = sentence.Ids;
        if (ids[at] != ids[at - 1] || ids[at] != model.Alphabet.Fold('的') || !Editable.IsPair(sentence, at - 1))
            return null;
        var isInWord =
            model.Lexicon.WordAround(ids, at - 1) is not null || model.Lexicon.WordAround(ids, at) is not null;
        return isInWord ? null : Verdict.ByRule(sentence, new Edit(EditType.Delete, at, 1), LogOdds, (at - 1, at));
    }
}
