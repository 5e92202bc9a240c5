using Kanwu.LanguageModels;
using Kanwu.Papers.Confusions;
using Kanwu.Papers.Running;
using Kanwu.Papers.Segmenting;
using Kanwu.Text;

namespace Kanwu.Papers.Ncku2013;

/// <summary>
/// The NCKU and YZU entry to the 2013 bake-off: the best replacement at each position by word trigrams, then the most
/// related of the best.
/// </summary>
internal sealed class Ncku2013Method(PaperModel model, Settings settings) : ICorrector
{
    /// <summary>Words further from a replacement than this keep their segmentation and their trigrams.</summary>
    private const int Reach = 3;

    private static readonly Setting Rerank = Setting.Switch(
        "rerank",
        true,
        "Choose among the top candidates by relatedness, not by the language model."
    );
    private static readonly Setting Top = Setting.Integer(
        "candidates",
        3,
        1,
        1000,
        "How many candidates of a clause are reranked."
    );
    private static readonly Setting Margin = Setting.Number(
        "margin",
        7,
        "The nats that a candidate must gain over the clause as written; 0 as published."
    );

    private static readonly Likeness[] Kinds =
    [
        Likeness.SameSound,
        Likeness.OtherTone,
        Likeness.NearSound,
        Likeness.Cangjie1,
        Likeness.Cangjie2,
    ];

    private readonly Candidates candidates = ConfusionSets.Chosen(model, settings).Of(Kinds);
    private readonly Lattice trigrams = new(model.Main.WordModel, 3, model.WordModelVocabulary, beam: 6);
    private readonly CooccurrenceIndex? index = settings.IsOn(Rerank) ? model.Cooccurrence : null;
    private readonly int top = settings.Integer(Top);
    private readonly double margin = settings.Number(Margin);

    public static MethodDescription Description { get; } =
        new(
            "ncku2013",
            "Word-trigram candidates, reranked by normalised web distance (NCKU and YZU, 2013).",
            [Rerank, Top, Margin, ConfusionSets.Folder],
            (model, settings) => new Ncku2013Method(model, settings)
        );

    public IEnumerable<Substitution> Correct(Sentence sentence, Sentence? previous, Mode mode)
    {
        var ids = sentence.Ids;
        var words = model.WordModelVocabulary.MostProbable(ids);
        foreach (var clause in Clauses.Of(ids))
        {
            var best = clause
                .Where(position => candidates.For(ids[position]).Length > 0)
                .Select(position => BestAt(ids, words, position))
                .Where(candidate => candidate.Gain > margin)
                .OrderByDescending(candidate => candidate.Gain)
                .Take(top)
                .ToList();
            if (best.Count == 0)
                continue;

            // Equations 2 and 3.
            var chosen = index is null
                ? best[0]
                : best.MaxBy(candidate => Relatedness.Mean(index, candidate.Id, Others(candidate.Position)));
            yield return new Substitution(chosen.Position, chosen.Id, Substitution.ConfidenceOf(chosen.Gain - margin));

            IEnumerable<ushort> Others(int position) => clause.Where(at => at != position).Select(at => ids[at]);
        }
    }

    /// <summary>Equation 1.</summary>
    private (int Position, ushort Id, double Gain) BestAt(ushort[] ids, Word[] words, int position)
    {
        var word = Array.FindIndex(words, word => word.End > position);
        var (start, end) = (
            words[Math.Max(word - Reach, 0)].Start,
            words[Math.Min(word + Reach, words.Length - 1)].End
        );
        var best = trigrams.BestChange(ids, start, end, position, candidates.For(ids[position]));
        return (position, best.Changes.Peek().Id, Cost.Nats(trigrams.AsWritten(ids, start, end).Cost - best.Cost));
    }
}
