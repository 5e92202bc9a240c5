using Kanwu.Proposing;
using Kanwu.Ranking;
using Kanwu.Text;

namespace Kanwu.Train.Ranking;

/// <summary>A sentence for the ranker to learn from.</summary>
/// <param name="Source">The set or corpus source that it is from.</param>
/// <param name="Written">The sentence. Only its own range is learned from.</param>
/// <param name="Right">Its ids as they should be.</param>
/// <param name="Weight">How much it counts.</param>
/// <param name="Fold">Its fold, whose model has not seen it.</param>
internal sealed record Lesson(string Source, Sentence Written, ushort[] Right, float Weight, int Fold)
{
    private const float LabelledParticle = 0.45f;
    private const float UneditedParticle = 0.09f;

    /// <summary>
    /// Whether the reader's tagger may have seen it, so that the reader's forest must not learn from it.
    /// </summary>
    public bool TeachesTagger { get; init; }

    /// <summary>How much more it counts for the last stage.</summary>
    public float Emphasis { get; init; } = 1;

    /// <summary>What its silence on a 的 counts for, as a share of what it does for the fast ranker.</summary>
    public float ParticleTrust { get; init; } = 1;

    /// <summary>Whether it is taken as right only for want of labels.</summary>
    public bool IsUnedited { get; init; }

    /// <summary>Whether its missing and extra characters are labelled, so that silence means none.</summary>
    public bool MarksLength { get; init; } = true;

    /// <summary>Whether it is the corrected side of another lesson.</summary>
    public bool IsCorrection { get; init; }

    /// <summary>How many characters must change to make it right.</summary>
    public int Mistakes => Distance(Written.Ids, Right);

    /// <summary>The sentences that it is read among. It is one of them.</summary>
    public IReadOnlyList<Sentence> Run { get; init; } = [Written];

    /// <summary>
    /// Writers and labellers often let 的 stand for 地 or 得, so it is weak evidence that 的 is standard there.
    /// </summary>
    public float WeightOf(Candidate candidate, bool isRight, Alphabet alphabet)
    {
        var edit = candidate.Edit;
        var isParticle =
            edit.Type == EditType.Substitute
            && alphabet.Character(Written.Ids[edit.Start]) == '的'
            && alphabet.Character(edit.First) is '地' or '得';
        if (isRight || !isParticle)
            return Weight;

        // Where the edit would make a word, as 值得 of 值的, it is no question of usage.
        var isUsage = IsUnedited && candidate[Feature.SameWordSpan] == 1;
        return Weight * ParticleTrust * (isUsage ? UneditedParticle : LabelledParticle);
    }

    public float EmphasisOn(Edit edit, bool isRight) =>
        Emphasis * (edit.ChangesLength && !MarksLength && !isRight ? Ranking.Emphasis.UnmarkedLength : 1);

    public bool IsRight(Edit edit)
    {
        var ids = Written.Ids;
        if (ids.Length == Right.Length)
            return !edit.ChangesLength
                && Right[edit.Start] == edit.First
                && (edit.Added == 1 || Right[edit.Start + 1] == edit.Second);
        return Distance(edit.Apply(ids), Right) + Math.Max(edit.Added, edit.Removed) == Distance(ids, Right);
    }

    /// <summary>The Levenshtein distance.</summary>
    private static int Distance(ReadOnlySpan<ushort> a, ReadOnlySpan<ushort> b)
    {
        var common = a.CommonPrefixLength(b);
        a = a[common..];
        b = b[common..];
        while (a.Length > 0 && b.Length > 0 && a[^1] == b[^1])
        {
            a = a[..^1];
            b = b[..^1];
        }

        Span<int> row = stackalloc int[b.Length + 1];
        for (var j = 0; j < row.Length; j++)
            row[j] = j;
        foreach (var id in a)
        {
            for (int j = 1, diagonal = row[0]++; j < row.Length; j++)
                (diagonal, row[j]) = (
                    row[j],
                    Math.Min(diagonal + (id == b[j - 1] ? 0 : 1), Math.Min(row[j], row[j - 1]) + 1)
                );
        }

        return row[^1];
    }
}
