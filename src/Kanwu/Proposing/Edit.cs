using Kanwu.Text;

namespace Kanwu.Proposing;

internal enum EditType : byte
{
    Substitute,
    SubstituteTwo,
    Swap,
    Delete,
    Insert,
}

/// <summary>
/// Replaces up to two tokens of a sentence with up to two others; <see cref="Alphabet.Nothing"/> marks an unused one.
/// </summary>
internal readonly record struct Edit(
    EditType Type,
    int Start,
    int Removed,
    ushort First = Alphabet.Nothing,
    ushort Second = Alphabet.Nothing
)
{
    public int End => Start + Removed;

    public int Added =>
        First == Alphabet.Nothing ? 0
        : Second == Alphabet.Nothing ? 1
        : 2;

    public bool ChangesLength => Added != Removed;

    public bool HasSameSpan(Edit other) => Start == other.Start && Removed == other.Removed;

    /// <summary>How many tokens lie between two edits: 0 when they touch, less when they overlap.</summary>
    public int DistanceTo(Edit other) => Math.Max(other.Start - End, Start - other.End);

    /// <summary>Writes the edited sentence to a buffer, and returns that part of it.</summary>
    public Span<ushort> Apply(ReadOnlySpan<ushort> ids, Span<ushort> buffer)
    {
        ids[..Start].CopyTo(buffer);
        (buffer[Start], buffer[Start + 1]) = (First, Second);
        ids[End..].CopyTo(buffer[(Start + Added)..]);
        return buffer[..(ids.Length - Removed + Added)];
    }

    public ushort[] Apply(ReadOnlySpan<ushort> ids) => Apply(ids, new ushort[ids.Length + 2]).ToArray();
}
