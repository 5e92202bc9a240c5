using Kanwu.Papers.Segmenting;

namespace Kanwu.Papers.Wu2013;

/// <summary>A phrase that may replace whole words of a sentence.</summary>
/// <param name="Start">Where the words start.</param>
/// <param name="Target">The phrase, as long as they are.</param>
/// <param name="Changes">The characters in which it differs.</param>
/// <param name="Log10Probability">The paper's tp.</param>
internal sealed record Translation(
    int Start,
    ushort[] Target,
    (int Position, ushort Id)[] Changes,
    double Log10Probability
)
{
    public int End => Start + Target.Length;

    public static Translation Of(ushort[] ids, int start, ushort[] target, double log10Probability) =>
        new(
            start,
            target,
            [
                .. target
                    .Select((id, i) => (Position: start + i, Id: id))
                    .Where(change => ids[change.Position] != change.Id),
            ],
            log10Probability
        );
}

internal interface ITranslationModel
{
    IEnumerable<Translation> Translate(ushort[] ids, Word[] words);
}
