using Kanwu.Proposing;

namespace Kanwu.Reader.Ranking;

/// <summary>
/// What is masked to judge an edit: a token, two side by side, or with no length the gap before a token.
/// </summary>
internal readonly record struct Place(int Start, int Length)
{
    public int End => Start + Length;

    public bool IsGap => Length == 0;

    /// <summary>A gap takes one mask.</summary>
    public int Masks => Math.Max(1, Length);

    public static Place Of(Edit edit) => new(edit.Start, edit.Removed);

    public int DistanceTo(Place other) => Math.Max(other.Start - End, Start - other.End);
}
