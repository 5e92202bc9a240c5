using System.Runtime.CompilerServices;
using Kanwu.Errors;
using Kanwu.LanguageModels;
using Kanwu.Storage;

namespace Kanwu.Proposing;

/// <summary>
/// Two bits for how much one character favours another beside it. A neighbour's whole row fits in eight cache lines,
/// so a confusion set is sifted far quicker than by asking the bigram table. Rare ids share rows and columns, and the
/// strongest counts.
/// </summary>
internal readonly struct Affinities(PartReader part)
{
    public const int Length = 2 * RowCount * RowLength;

    private const int RowCount = 3072;
    private const int OwnRows = RowCount - 512;
    private const int RowLength = 512;
    private const int OwnColumns = (4 * RowLength) - 512;

    private readonly Block<byte> cells = part.Array<byte>(Length);

    /// <summary>For each level, about how much a bigram's cost lies below the unigram's.</summary>
    private static ReadOnlySpan<sbyte> Lifts =>
        [-Cost.PerNat / 2, 3 * Cost.PerNat / 2, 7 * Cost.PerNat / 2, 7 * Cost.PerNat];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Lift(ReadOnlySpan<byte> row, ushort id) =>
        Lifts[(row[Column(id) >> 2] >> ((Column(id) & 3) * 2)) & 3];

    /// <summary>Records that a neighbour on one side lowers the cost of an id.</summary>
    public static void Record(Span<byte> cells, Side side, ushort neighbour, ushort id, int lift)
    {
        var level =
            lift >= 4 * Cost.PerNat ? 3
            : lift >= 2 * Cost.PerNat ? 2
            : lift > 0 ? 1
            : 0;
        ref var cell = ref cells[Start(side, neighbour) + (Column(id) >> 2)];
        var shift = (Column(id) & 3) * 2;
        cell = (byte)((cell & ~(3 << shift)) | (Math.Max(level, (cell >> shift) & 3) << shift));
    }

    public ReadOnlySpan<byte> Row(Side side, ushort neighbour) => cells.Span.Slice(Start(side, neighbour), RowLength);

    public void Prefetch(Side side, ushort neighbour)
    {
        for (var offset = 0; offset < RowLength; offset += 64)
            cells.Prefetch((uint)(Start(side, neighbour) + offset));
    }

    private static int Start(Side side, ushort neighbour) =>
        (((int)side * RowCount) + Math.Min(neighbour, OwnRows + (neighbour & 511))) * RowLength;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Column(int id)
    {
        // The smaller of the id and its shared column, without a branch that would be mispredicted.
        var shared = OwnColumns + (id & 511);
        return shared + ((id - shared) & ((id - shared) >> 31));
    }
}
