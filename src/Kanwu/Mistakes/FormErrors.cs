using Kanwu.Checking;
using Kanwu.Deciding;
using Kanwu.Proposing;
using Kanwu.Scripts;
using Kanwu.Text;

namespace Kanwu.Mistakes;

/// <summary>A character written in the wrong one of its id's forms.</summary>
/// <param name="Position">Its token.</param>
/// <param name="LogOdds">That it is a mistake.</param>
/// <param name="Word">The word that holds it.</param>
internal readonly record struct FormError(int Position, float LogOdds, (int Start, int End) Word);

/// <summary>Finds the mistakes that folding hides, such as 頭發 for 頭髮.</summary>
internal static class FormErrors
{
    /// <summary>
    /// The margin between two forms at which the better is as likely as not what the writer should have used.
    /// </summary>
    private const float EvenMargin = 3.2f;
    private const float LeastMargin = 2;

    /// <summary>Outside a dictionary word the model has less to go on, and names abound.</summary>
    private const float OutsideWord = 2.2f;

    /// <summary>The log-odds of a character that the dictionary gives as a variant of the usual one: a guess.</summary>
    private const float ForVariant = -0.2f;

    /// <summary>
    /// And, short of precise mode, of a spelling that the dictionary has, or of a form that no conversion from
    /// Simplified falls back on, so that the writer must have picked it.
    /// </summary>
    private const float ForDeliberateForm = 1.3f;

    public static IEnumerable<Finding> In(Sentence sentence, Passage passage)
    {
        var spelling = passage.Spelling;
        if (!spelling.IsCertain(sentence))
            yield break;
        var (script, open) = (spelling.ScriptOf(sentence), Editable.In(sentence));
        for (var i = 0; i < open.Length; i++)
        {
            if (
                open[i]
                && (spelling.IsAstray(sentence, i) ? Astray(i) : At(i, sentence, script, passage.Model)) is { } error
            )
                yield return passage.Writer.Write(sentence, error);
        }
    }

    /// <summary>Mixing scripts may be meant, as in a name, so only thorough mode reports it.</summary>
    private static FormError Astray(int position) => new(position, 0, (position, position + 1));

    private static FormError? At(int position, Sentence sentence, Script script, CheckingModel model)
    {
        var forms = model.Forms;
        var choices = forms.Of(sentence.Ids[position], script);
        if (choices.Length < 2)
            return null;
        foreach (var written in choices)
        {
            if (written.Character != sentence.Written(position))
                continue;
            var best = forms.Best(script, sentence.Ids, position);
            if (best.Standard == written.Standard)
                return null;
            var margin =
                forms.Score(script, best, sentence.Ids, position)
                - forms.Score(script, written, sentence.Ids, position);
            if (margin < LeastMargin)
                return null;
            var word = model.Lexicon.WordAround(sentence.Ids, position);
            if (
                word is var (start, end)
                && model.Variants.IsHeadword(sentence.Written(start, end), script == Script.Traditional)
            )
                return null;
            var logOdds = margin - EvenMargin - (word is null ? OutsideWord : 0);
            if (model.Variants.AreVariantForms(written.Character, best.Standard))
                logOdds = Math.Min(logOdds, ForVariant);
            var isPicked =
                written != choices[0] && written.Character != model.Alphabet.Character(sentence.Ids[position]);
            if (isPicked || (word is var (first, last) && model.Variants.IsRecorded(sentence.Written(first, last))))
                logOdds = Math.Min(logOdds, ForDeliberateForm);
            return new FormError(position, logOdds, word ?? (position, position + 1));
        }

        return null;
    }
}
