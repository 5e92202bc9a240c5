using Kanwu.Hosting;
using Kanwu.Personal;
using Kanwu.Settings;

namespace Kanwu.Server.Page;

/// <summary>A correction that a teacher approved or wrote.</summary>
/// <param name="Offset">Where it is in the file's prose.</param>
/// <param name="Original">What the pupil wrote there.</param>
/// <param name="Replacement">What belongs there.</param>
/// <param name="Message">The reason that the pupil reads.</param>
/// <param name="Kind">Null for a correction of the teacher's own.</param>
internal sealed record Approval(int Offset, string Original, string Replacement, string Message, string? Kind = null)
{
    public int End => Offset + Original.Length;

    /// <summary>
    /// Those of some approvals that fit a part of the prose, in order and with offsets into the part.
    /// </summary>
    /// <param name="approvals">In order of offset.</param>
    /// <param name="part">The part.</param>
    /// <param name="start">Where it starts in the prose.</param>
    public static IEnumerable<Approval> Within(Approval[] approvals, string part, int start)
    {
        var free = 0;
        for (var i = FirstFrom(approvals, start); i < approvals.Length; i++)
        {
            var moved = approvals[i] with { Offset = approvals[i].Offset - start };
            if (moved.Offset >= part.Length)
                break;
            if (moved.Offset < free || !moved.Fits(part))
                continue;
            free = moved.End;
            yield return moved;
        }
    }

    public Finding ToFinding(Checker checker)
    {
        var change = Smallest();
        var kind = Kind is null ? checker.KindOf(change.Wrong, change.Right) : SettingNames.ParseKind(Kind);
        return new Finding(Offset, Original, [new Suggestion(Replacement, 1)], kind, Message);
    }

    /// <summary>The characters that change. An insertion keeps one neighbour to hang on.</summary>
    public Mark Smallest()
    {
        var (start, oldEnd, newEnd) = Change.Between(Original, Replacement);
        if (start == oldEnd && start > 0)
            start--;
        else if (start == oldEnd)
            (oldEnd, newEnd) = (oldEnd + 1, newEnd + 1);
        return new Mark(Offset + start, Original[start..oldEnd], Replacement[start..newEnd]);
    }

    private static int FirstFrom(Approval[] approvals, int start) =>
        Documents.Prose.Sorted.LastAtOrBefore(approvals, start - 1, approval => approval.Offset) + 1;

    private bool Fits(string text) =>
        Original.Length > 0 && Original != Replacement && text.AsSpan(Offset).StartsWith(Original);
}
