using Kanwu.Checking;
using Kanwu.Deciding;
using Kanwu.Mistakes;
using Kanwu.Text;
using Kanwu.Words;

namespace Kanwu.Guards;

/// <summary>Mandarin doubles words on purpose: for stress (最最), or to make an act brief (澆澆水, 品味品味).</summary>
internal static class DeliberateRepetition
{
    /// <summary>The ids up to this one are mostly function words.</summary>
    private const ushort Commonest = Alphabet.FirstHan + 40;

    private const string Stressed = "最太很好真超更快慢多少大小";

    /// <summary>Verbs that name no act, so that doubling one is a slip.</summary>
    private const string Stative = "是有在要会能去来到为被把让给使成于如像可该需应将没无属";

    /// <summary>Prepositions that also name an act: 先對對答案.</summary>
    private const string Coverbs = "对比靠用";

    public static double CeilingOf(Suspect suspect, Passage passage)
    {
        if (suspect.Verdict is not { RepeatStart: { } first } verdict)
            return Ceiling.None;
        var (ids, length) = (verdict.Sentence.Ids, verdict.Edit.Removed);
        if (length > 1)
            return RepeatedWords.MayBeMeant(ids, first, length, passage.Model) ? Ceiling.Never : Ceiling.None;
        if (IsStammer(suspect) || IsDoubledCharacter(verdict, first, passage.Model))
            return Ceiling.Never;
        var mayBeVerb =
            Coverbs.Contains(passage.Model.Alphabet.Character(ids[first]))
            && RepeatedWords.IsInvited(ids, first, passage.Model);
        return Math.Min(
            mayBeVerb ? Ceiling.Guess : CeilingBeforeWord(ids, first, passage.Model),
            CeilingBetweenWords(verdict, first, passage)
        );
    }

    /// <summary>Three of a character, as in 我我我. The verdict's own sentence may have lost one already.</summary>
    private static bool IsStammer(Suspect suspect)
    {
        var (text, at) = (suspect.Sentence.Text, suspect.Finding.Offset);
        return text.AsSpan(Math.Max(0, at - 2)..Math.Min(text.Length, at + 3)).Count(new string(text[at], 3)) > 0;
    }

    /// <summary>A function word may stand before a word that starts with it: 把把手, 開車的的哥.</summary>
    private static double CeilingBeforeWord(ushort[] ids, int first, CheckingModel model) =>
        model.Lexicon.WordAround(ids.AsSpan(first + 1), 0) is null
            ? Ceiling.None
            : model.Lexicon[ids[first]].Class switch
            {
                WordClass.Particle => Ceiling.Never,
                WordClass.Preposition or WordClass.Conjunction => Ceiling.Guess,
                _ => Ceiling.None,
            };

    /// <summary>One word may end with the character that the next starts with, as in 引數數值.</summary>
    private static double CeilingBetweenWords(Verdict verdict, int first, Passage passage)
    {
        var ids = verdict.Sentence.Ids;
        return Math.Max(CeilingFor(ids.AsSpan(first - 1, 2)), CeilingFor(ids.AsSpan(first + 1, 2)));

        double CeilingFor(ReadOnlySpan<ushort> pair)
        {
            if (!Alphabet.IsHan(pair[0]) || !Alphabet.IsHan(pair[1]))
                return Ceiling.None;
            var entry = passage.Model.Lexicon[passage.Model.Lexicon.Find(pair)];

            // Beside a function word, the word lists and the passage hold many pairs that are no words.
            return entry.InDictionary ? Ceiling.Never
                : ids[first] <= Commonest ? Ceiling.None
                : Uses(pair, passage) > 2 ? Ceiling.Never
                : entry.IsWord ? Ceiling.Guess
                : Ceiling.None;
        }
    }

    private static int Uses(ReadOnlySpan<ushort> term, Passage passage)
    {
        var uses = 0;
        foreach (var sentence in passage.Sentences)
            uses += sentence.Ids.AsSpan().Count(term);
        return uses;
    }

    private static bool IsDoubledCharacter(Verdict verdict, int first, CheckingModel model)
    {
        // The end of a longer word, as in 參加加, is never doubled.
        var (ids, word) = (verdict.Sentence.Ids, verdict.Word);
        if (word.Start < first && model.Lexicon[model.Lexicon.Find(ids.AsSpan(word.Start..(first + 1)))].InDictionary)
            return false;
        var character = model.Alphabet.Character(ids[first]);
        if (Stressed.Contains(character))
            return character == '最' || word.End - word.Start == 1;
        if (Stative.Contains(character) || model.Lexicon[ids[first]].Class != WordClass.Verb)
            return false;

        // A verb by itself, or one with its object: 散散步, but not 學學習.
        var next = ids[first + 2];
        var makesWord = Alphabet.IsHan(next) && model.Lexicon[model.Lexicon.Child(ids[first], next)].InDictionary;
        var isObject = model.Lexicon[next].Class is WordClass.Noun or WordClass.Measure or WordClass.Time;
        return makesWord
            ? isObject && word.End - word.Start <= 2
            : model.Alphabet.Character(next) is not ('了' or '过' or '着');
    }
}
