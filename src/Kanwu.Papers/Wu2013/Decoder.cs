using System.Collections.Immutable;
using Kanwu.LanguageModels;
using Kanwu.Papers.Running;
using Kanwu.Papers.Segmenting;

namespace Kanwu.Papers.Wu2013;

/// <summary>
/// Section 3.3: a monotone stack decoder. Each word translates to itself, unless a translation of it and its neighbours
/// scores better.
/// </summary>
/// <param name="languageModel">Scores the output.</param>
/// <param name="penalty">Charged for each translation used, in powers of ten.</param>
internal sealed class Decoder(ILanguageModel languageModel, double penalty)
{
    private const int StackSize = 10;

    private static readonly double Ln10 = Math.Log(10);

    public IEnumerable<Substitution> Decode(ushort[] ids, Word[] words, List<Translation> translations)
    {
        var best = Search(ids, words, translations);
        if (best.Used.IsEmpty)
            return [];
        var gain = best.Score - Search(ids, words, []).Score;
        var confidence = Substitution.ConfidenceOf(gain / best.Used.Count());
        return best
            .Used.SelectMany(translation => translation.Changes)
            .Select(change => new Substitution(change.Position, change.Id, confidence));
    }

    private Output Search(ushort[] ids, Word[] words, List<Translation> translations)
    {
        var startingAt = translations.ToLookup(translation => translation.Start);
        var stacks = new List<Output>?[ids.Length + 1];
        stacks[0] = [new Output(0, default, [])];
        foreach (var word in words)
        {
            foreach (
                var output in stacks[word.Start]!
                    .OrderByDescending(output => output.Score)
                    .DistinctBy(output => output.State)
                    .Take(StackSize)
            )
            {
                Extend(output, word.End, ids.AsSpan(word.Start..word.End), 0, output.Used);
                foreach (var translation in startingAt[word.Start])
                    Extend(
                        output,
                        translation.End,
                        translation.Target,
                        (translation.Log10Probability - penalty) * Ln10,
                        output.Used.Push(translation)
                    );
            }
        }

        return stacks[^1]!.MaxBy(output => output.Score)!;

        void Extend(
            Output output,
            int end,
            ReadOnlySpan<ushort> phrase,
            double translationScore,
            ImmutableStack<Translation> used
        )
        {
            var state = output.State;
            var cost = languageModel.Next(ref state, phrase);
            (stacks[end] ??= []).Add(new Output(output.Score + translationScore - Cost.Nats(cost), state, used));
        }
    }

    private sealed record Output(double Score, NgramState State, ImmutableStack<Translation> Used);
}
