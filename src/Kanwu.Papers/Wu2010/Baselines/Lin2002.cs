using Kanwu.LanguageModels;
using Kanwu.Papers.Running;
using Kanwu.Papers.Segmenting;
using Kanwu.Text;

namespace Kanwu.Papers.Wu2010.Baselines;

/// <summary>
/// Lin, Huang and Yu (2002), as section 2 describes it: at most one mistake in a sentence, made by typing a similar
/// Cangjie code.
/// </summary>
internal sealed class Lin2002(PaperModel model, Candidates similarCodes) : ICorrector
{
    private readonly NgramModel bigrams = model.Main.CharacterModel;

    public IEnumerable<Substitution> Correct(Sentence sentence, Sentence? previous, Mode mode)
    {
        var ids = sentence.Ids;
        foreach (var clause in Clauses.Of(ids))
        {
            var best = (Position: 0, Id: (ushort)0, Gain: 0);
            foreach (var position in clause)
            {
                var written = CostAt(ids, position, ids[position]);
                foreach (var id in similarCodes.For(ids[position]))
                {
                    if (written - CostAt(ids, position, id) is var gain && gain > best.Gain)
                        best = (position, id, gain);
                }
            }

            if (best.Gain > 0)
                yield return new Substitution(best.Position, best.Id, Substitution.ConfidenceOf(Cost.Nats(best.Gain)));
        }
    }

    private int CostAt(ushort[] ids, int position, ushort id) =>
        bigrams.Bigram(ids[position - 1], id) + bigrams.Bigram(id, ids[position + 1]);
}
