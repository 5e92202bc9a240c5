using Kanwu.LanguageModels;
using Kanwu.Papers.Running;
using Kanwu.Papers.Segmenting;
using Kanwu.Text;

namespace Kanwu.Papers.Wu2010;

/// <summary>Section 4.4: a noisy channel over each run of single characters.</summary>
internal sealed class TranslationModule(PaperModel model, Settings settings) : ICorrector
{
    private const int Beam = 8;

    /// <summary>A mistake rarer than this, in nats, could win only against gibberish.</summary>
    private const int Rarest = 11 * Cost.PerNat;

    private static readonly Setting Errors = Setting.Choice(
        "errors",
        ["smoothed", "seen"],
        "The error model: smoothed by similarity, or as published only the pairs seen in essays."
    );
    private static readonly Setting Bigrams = Setting.Choice(
        "bigrams",
        ["words", "characters"],
        "What the bigram model counts."
    );
    private static readonly Setting Margin = Setting.Number("margin", 0, "The nats that each change must gain.");

    private readonly Choice[]?[] choices = new Choice[model.Main.Alphabet.Count][];
    private readonly bool seenOnly = settings.Choice(Errors) == "seen";
    private readonly int margin = (int)Math.Clamp(settings.Number(Margin) * Cost.PerNat, -1e4, 1e4);
    private readonly Lattice lattice =
        settings.Choice(Bigrams) == "words"
            ? new Lattice(model.Main.WordModel, 2, model.WordModelVocabulary, Beam)
            : new Lattice(model.Main.CharacterModel, 2, null, Beam);

    public static Setting[] Settings => [Errors, Bigrams, Margin];

    public IEnumerable<Substitution> Correct(Sentence sentence, Sentence? previous, Mode mode)
    {
        var ids = sentence.Ids;
        var words = model.Dictionary.BackwardLongestFirst(ids);
        foreach (var (first, end) in Suspects.Runs(words))
        {
            // Two words on each side: a correction may join the nearer, and then needs the other as context.
            var (start, stop) = (words[Math.Max(first - 2, 0)].Start, words[Math.Min(end + 1, words.Length - 1)].End);
            var (runStart, runEnd) = (words[first].Start, words[end].Start);
            var paths = lattice.Search(ids, start, stop, at =>
                at >= runStart && at < runEnd ? ChoicesFor(ids[at]) : null
            );
            if (paths[0].Changes.IsEmpty)
                continue;
            var unchanged = Row(lattice.AsWritten(ids, start, stop), stop - start);
            var best = Replacement.Best([unchanged, .. paths.Select(path => Row(path, stop - start))]);
            foreach (var (position, id) in best.Changes)
                yield return new Substitution(
                    position,
                    id,
                    Substitution.ConfidenceOf(best.Length * Math.Log(unchanged.Perplexity / best.Perplexity))
                );
        }
    }

    private static Replacement Row(LatticePath path, int length) =>
        new(path.Changes, -Cost.Nats(path.ChoiceCost), -Cost.Nats(path.LanguageCost), length);

    /// <summary>The character itself, at probability 1 as in Table 3, and what it may stand for.</summary>
    private Choice[] ChoicesFor(ushort written) =>
        choices[written] ??= [
            new(written, 0),
            .. from confusion in model.Main.Channel.MeantBy(written).ToArray()
            where confusion.Cost <= Rarest && (!seenOnly || confusion.SeenInLearners > 0)
            select new Choice(confusion.Intended, confusion.Cost + margin),
        ];
}
