using Kanwu.Deciding;
using Kanwu.Proposing;
using Kanwu.Ranking;
using Kanwu.Text;
using Kanwu.Words;

namespace Kanwu.Guards;

/// <summary>With no noun after it, what follows a number is the thing counted (每一格都), and no slip for 個.</summary>
internal static class Counted
{
    private const string Numbers = "一二两三四五六七八九十百几每半";

    public static double CeilingOf(Suspect suspect, Passage passage)
    {
        if (suspect.Verdict is not { Edit.Type: EditType.Substitute } verdict)
            return Ceiling.None;
        var (ids, at, model) = (verdict.Sentence.Ids, verdict.Edit.Start, passage.Model);
        var isCounted =
            verdict.Edit.First == model.Alphabet.Fold('个')
            && Numbers.Contains(model.Alphabet.Character(ids[at - 1]))
            && model.Lexicon[ids[at]].Class is WordClass.Noun or WordClass.Measure
            && (!Alphabet.IsHan(ids[at + 1]) || OpensNoNoun(model.Lexicon[ids[at + 1]].Class, verdict));
        return isCounted ? Ceiling.Guess : Ceiling.None;
    }

    /// <summary>Many short phrases have no class, and then their first character speaks for them.</summary>
    private static bool OpensNoNoun(WordClass nextCharacter, Verdict verdict)
    {
        var nextWord = (WordClass)verdict[Feature.NextWordClass];
        return (nextWord == WordClass.None ? nextCharacter : nextWord)
            is WordClass.Locative
                or WordClass.Verb
                or (>= WordClass.Adverb and <= WordClass.Particle);
    }
}
