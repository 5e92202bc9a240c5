using Kanwu.Neural;
using Kanwu.Text;

namespace Kanwu.Train.Neural;

/// <summary>Rows of text, and blanks in them to fill.</summary>
/// <param name="Ids">The rows, end to end.</param>
/// <param name="RowLength">The length of each.</param>
/// <param name="Left">For each blank, the position before it.</param>
/// <param name="Right">For each blank, the position after it.</param>
/// <param name="Targets">
/// For each blank, the id that belongs there: <see cref="Alphabet.Nothing"/> if none does.
/// </param>
internal sealed record Batch(long[] Ids, int RowLength, long[] Left, long[] Right, long[] Targets)
{
    /// <summary>Sizes are multiples of this, since libtorch compiles a 16-bit kernel for each new size.</summary>
    public const int SizeStep = 64;

    public long[] LeftPairs =>
        [
            .. Ids.Select(
                (id, i) =>
                    (long)
                        NetworkShape.PairBucket(i % RowLength == 0 ? Alphabet.Boundary : (ushort)Ids[i - 1], (ushort)id)
            ),
        ];

    public long[] RightPairs =>
        [
            .. Ids.Select(
                (id, i) =>
                    (long)
                        NetworkShape.PairBucket(
                            (ushort)id,
                            (i + 1) % RowLength == 0 ? Alphabet.Boundary : (ushort)Ids[i + 1]
                        )
            ),
        ];
}
