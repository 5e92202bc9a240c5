using Kanwu.Proposing;
using Kanwu.Text;

namespace Kanwu.Ranking;

/// <summary>What the words, the essay model and the rest of the sentence say of an edit.</summary>
internal sealed class WordStage(Workbench bench, Sieve? sieve) : RankingStage(sieve)
{
    private readonly WordEvidence words = new(bench.Model.Lexicon, bench.Model.WordModel);
    private readonly SentenceEvidence context = new(bench.Model, bench.Scored);

    public override int FeatureCount => (int)Feature.NetworkGain;

    public override (string, int)[] Summary => [("words", (int)Feature.WordGain), ("essays", (int)Feature.EssayGain)];

    public override void Gather(Sentence sentence, List<Candidate> candidates)
    {
        context.Read(sentence);
        foreach (var candidate in candidates)
        {
            var edited = bench.Edited(sentence, candidate.Edit);
            words.Add(candidate, sentence.Ids, edited);
            context.Add(candidate, sentence, edited);
        }

        Rivalry.Record(candidates, Feature.FirstLeadHere, Feature.FirstLeadNearby);
    }
}
