using Kanwu.Checking;
using Kanwu.LanguageModels;
using Kanwu.Proposing;
using Kanwu.Text;
using static Kanwu.Ranking.Feature;

namespace Kanwu.Ranking;

/// <summary>What the essay model and the rest of the sentence say of an edit.</summary>
internal sealed class SentenceEvidence(CheckingModel model, ScoredSentence main)
{
    private readonly ScoredSentence essays = new(model.EssayModel);
    private float classical;

    public void Read(Sentence sentence)
    {
        essays.Read(sentence.Ids);
        classical = Languages.Classical(sentence, model.Alphabet);
    }

    /// <summary>Comes after <see cref="WordEvidence"/>, whose gain it averages with the others.</summary>
    public void Add(Candidate c, Sentence sentence, ReadOnlySpan<ushort> edited)
    {
        AddModels(c, sentence.Ids);
        AddSurroundings(c, sentence.Ids, edited);
        var at = c.Edit.Start;
        (c[WrittenName], c[EditedName]) = (model.Names.Personal(sentence.Ids, at), model.Names.Personal(edited, at));
        (c[WrittenTransliteration], c[EditedTransliteration]) = (
            model.Names.Transliterated(sentence.Ids, at),
            model.Names.Transliterated(edited, at)
        );
        AddPronouns(c, sentence);
        c[Classical] = classical;
    }

    private void AddPronouns(Candidate c, Sentence sentence)
    {
        var (at, alphabet) = (c.Edit.Start, model.Alphabet);
        var isPronoun =
            c.Edit.Type == EditType.Substitute && alphabet.Character(sentence.Ids[at]) is '他' or '她' or '它';
        var toward = isPronoun ? Pronouns.Gender(alphabet.Character(c.Edit.First)) : 0;
        var (balance, sole) = toward == 0 ? default : Pronouns.Antecedent(sentence, at);
        c[Antecedent] = toward * balance;
        c[SoleAntecedent] =
            toward == 0 || alphabet.Character(sentence.Ids[at + 1]) is '们' or '俩' or '人' ? 0 : toward * sole;
        c[OtherPronouns] = toward == 0 ? 0 : toward * Pronouns.Others(sentence, at);
    }

    private static void AddSurroundings(Candidate c, ReadOnlySpan<ushort> ids, ReadOnlySpan<ushort> edited)
    {
        var edit = c.Edit;
        var (start, end) = (edit.Start, edit.End);
        while (Alphabet.IsHan(ids[start - 1]))
            start--;
        while (Alphabet.IsHan(ids[end]))
            end++;
        (c[FromClauseStart], c[ToClauseEnd]) = (
            Math.Min(edit.Start - start, 5),
            Math.Min(ids[end] == Alphabet.Unknown ? 5 : end - edit.End, 5)
        );
        c[Enclosed] =
            end - start <= 10 && ids[start - 1] == Alphabet.Opening && ids[end] == Alphabet.Closing ? 2
            : ids[start - 1] == Alphabet.ListComma || ids[end] == Alphabet.ListComma ? 1
            : 0;
        c[UnknownNearby] = Opaque(ids[edit.Start - 1]) + Opaque(ids[edit.End]);
        c[WrittenRepeats] = Repeats(ids, edit.Start, edit.End);
        c[EditedRepeats] = Repeats(edited, edit.Start, edit.Start + edit.Added);
        c[EditedCharacterRepeats] = edit.Added == 0 ? 0 : ids.Count(edit.First);

        static int Opaque(ushort id) => id is >= Alphabet.Unknown and <= Alphabet.Symbol ? 1 : 0;
    }

    /// <summary>How often a stretch recurs in the sentence with one of its neighbours.</summary>
    private static int Repeats(ReadOnlySpan<ushort> ids, int start, int end)
    {
        var alone = start == end ? 1 : 0;
        var left = Alphabet.IsHan(ids[start - 1]) ? ids.Count(ids[(start - 1)..(end + alone)]) - 1 : 0;
        return Math.Max(left, alone == 0 && Alphabet.IsHan(ids[end]) ? ids.Count(ids[start..(end + 1)]) - 1 : 0);
    }

    private void AddModels(Candidate c, ushort[] ids)
    {
        var (written, edited) = (essays.AsWritten(c.Edit), essays.Rescore(c.Edit));
        c[EssayGain] = Cost.Nats(edited.Gain);
        (c[EssayWrittenMatch], c[EssayEditedMatch]) = (
            written.LeftMatch + written.RightMatch,
            edited.LeftMatch + edited.RightMatch
        );
        (c[EssayWrittenCost], c[EssayEditedCost]) = (
            Cost.Nats(written.First + written.Following),
            Cost.Nats(edited.First + edited.Following)
        );
        c[MeanGain] = (0.45f * c[CharacterGain]) + (0.33f * c[WordGain]) + (0.22f * c[EssayGain]);
        c[LeastGain] = Math.Min(Math.Min(c[CharacterGain], c[WordGain]), c[EssayGain]);
        c[MeanChannel] = c[MeanGain] - c[ChannelCost];
        c[MeanPrior] = c[MeanGain] - c[PriorCost];

        // What the characters' frequencies alone would gain, and what is left for the context.
        var frequencies = c.Edit.Added > 1 ? -model.Lexicon[c.Edit.Second].Cost : 0;
        frequencies -= c.Edit.Added > 0 ? model.Lexicon[c.Edit.First].Cost : 0;
        foreach (var id in ids.AsSpan(c.Edit.Start, c.Edit.Removed))
            frequencies += model.Lexicon[id].Cost;
        c[FrequencyGain] = Cost.Nats(frequencies);
        c[PairOdds] = c[FrequencyGain] - c[ChannelCost];
        c[ContextGain] = c[MeanGain] - c[FrequencyGain];
        c[SentenceCost] = main.MeanCost;
        c[SentenceEssayCost] = essays.MeanCost - main.MeanCost;
    }
}
