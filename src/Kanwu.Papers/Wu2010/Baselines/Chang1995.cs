using Kanwu.Papers.Running;
using Kanwu.Papers.Segmenting;
using Kanwu.Text;

namespace Kanwu.Papers.Wu2010.Baselines;

/// <summary>
/// Chang (1995), as section 2 describes it: any character may be replaced, and the likeliest sentence wins.
/// </summary>
internal sealed class Chang1995(PaperModel model, Candidates candidates) : ICorrector
{
    private readonly Lattice lattice = new(model.Main.CharacterModel, 2, null, beam: 12);

    public IEnumerable<Substitution> Correct(Sentence sentence, Sentence? previous, Mode mode)
    {
        var ids = sentence.Ids;
        var best = lattice.Search(ids, 0, ids.Length, at =>
            [new(ids[at], 0), .. candidates.For(ids[at]).Select(id => new Choice(id, 0))]
        )[0];
        var gain = LanguageModels.Cost.Nats(lattice.AsWritten(ids, 0, ids.Length).Cost - best.Cost);
        if (gain <= 0)
            return [];
        var confidence = Substitution.ConfidenceOf(gain / best.Changes.Count());
        return best.Changes.Select(change => new Substitution(change.Position, change.Id, confidence));
    }
}
