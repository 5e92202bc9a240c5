using Kanwu.Personal;
using Kanwu.Reports;

namespace Kanwu.Server.Page;

/// <summary>A stretch of a file's prose, and the essay that it belongs to. A table has one for each row.</summary>
internal sealed record EssayPart(string Name, int Length);

/// <summary>A file's prose with the teacher's decisions.</summary>
/// <param name="Text">The prose.</param>
/// <param name="Parts">Its parts, in order.</param>
/// <param name="Approved">The corrections.</param>
/// <param name="Undecided">The offsets of the findings that still wait for a decision.</param>
internal sealed record MarkedFile(string Text, EssayPart[] Parts, Approval[] Approved, int[] Undecided)
{
    private Approval[] InOrder => field ??= [.. Approved.OrderBy(approval => approval.Offset)];

    /// <exception cref="KanwuException">The parts do not make up the text.</exception>
    public List<Essay> Essays(Checker checker)
    {
        if (Parts.Any(part => part.Length < 0) || Parts.Sum(part => (long)part.Length) != Text.Length)
            throw new KanwuException("the parts of a file do not make up its text.");
        var (parts, start) = (new List<Essay>(), 0);
        foreach (var (name, length) in Parts)
        {
            var text = Text.Substring(start, length);
            var findings = Approval.Within(InOrder, text, start).Select(approval => approval.ToFinding(checker));
            parts.Add(new Essay(name, text, [.. findings]));
            start += length;
        }

        return Essay.Joined(parts);
    }

    /// <summary>
    /// What a profile may learn from. It takes unmarked text for right, which an undecided finding is not.
    /// </summary>
    public IEnumerable<MarkedText> DecidedSentences()
    {
        var undecided = Undecided.ToHashSet();
        foreach (var span in SentenceSpans.In(Text))
        {
            if (Enumerable.Range(span.Start, span.Length).Any(undecided.Contains))
                continue;
            var sentence = Text[span.Start..span.End];
            yield return new MarkedText(sentence, Marks(Approval.Within(InOrder, sentence, span.Start)));
        }
    }

    /// <summary>Changes that touch make one mark, as they do for <c>kanwu learn</c>.</summary>
    private static List<Mark> Marks(IEnumerable<Approval> approvals)
    {
        var marks = new List<Mark>();
        foreach (var mark in approvals.Select(approval => approval.Smallest()))
        {
            if (marks is [.., var last] && last.End == mark.Offset)
                marks[^1] = new Mark(last.Offset, last.Wrong + mark.Wrong, last.Right + mark.Right);
            else
                marks.Add(mark);
        }

        return marks;
    }
}
