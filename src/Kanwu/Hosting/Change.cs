namespace Kanwu.Hosting;

/// <summary>The one stretch in which two texts differ.</summary>
/// <param name="Start">Where it starts, in both.</param>
/// <param name="OldEnd">Where it ends in the old text.</param>
/// <param name="NewEnd">Where it ends in the new text.</param>
internal readonly record struct Change(int Start, int OldEnd, int NewEnd)
{
    /// <summary>How far the text after it has moved.</summary>
    public int Shift => NewEnd - OldEnd;

    public static Change Between(string before, string after)
    {
        var start = before.AsSpan().CommonPrefixLength(after);
        var (oldEnd, newEnd) = (before.Length, after.Length);
        while (oldEnd > start && newEnd > start && before[oldEnd - 1] == after[newEnd - 1])
            (oldEnd, newEnd) = (oldEnd - 1, newEnd - 1);
        return new Change(start, oldEnd, newEnd);
    }

    /// <summary>Where a character of the old text now stands, or null if it was replaced.</summary>
    public int? Follow(int offset) =>
        offset < Start ? offset
        : offset >= OldEnd ? offset + Shift
        : null;
}
