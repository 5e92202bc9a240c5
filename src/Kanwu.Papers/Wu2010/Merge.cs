using Kanwu.Papers.Running;
using Kanwu.Text;

namespace Kanwu.Papers.Wu2010;

/// <summary>Section 4.5: Precision Mode keeps what both modules say, and Detection Mode what either says.</summary>
/// <remarks>
/// The paper has no third mode, so <see cref="Mode.Balanced"/> is Precision Mode, which had its best F-score.
/// </remarks>
internal sealed class Merge(ICorrector templates, ICorrector translation) : ICorrector
{
    public IEnumerable<Substitution> Correct(Sentence sentence, Sentence? previous, Mode mode)
    {
        var matched = templates.Correct(sentence, previous, mode).ToList();
        if (mode == Mode.Thorough)
            return translation.Correct(sentence, previous, mode).UnionBy(matched, change => change.Position);
        return matched.Count == 0
            ? []
            : translation.Correct(sentence, previous, mode).IntersectBy(matched.Select(Claim), Claim);
    }

    private static (int Position, ushort Intended) Claim(Substitution change) => (change.Position, change.Intended);
}
