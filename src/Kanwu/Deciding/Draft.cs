using Kanwu.Proposing;
using Kanwu.Text;

namespace Kanwu.Deciding;

/// <summary>A sentence as it is corrected, and which of its tokens are still to be looked at.</summary>
internal sealed class Draft
{
    private bool[] editable;

    public Draft(Sentence sentence)
    {
        Sentence = sentence;
        Open = editable = Editable.In(sentence);
    }

    public Sentence Sentence { get; private set; }

    public bool[] Open { get; private set; }

    /// <summary>Makes an edit. What it writes is never edited again.</summary>
    public void Apply(Edit edit)
    {
        (Open, editable) = (Splice(Open, edit, false), Splice(editable, edit, false));
        var offsets = edit.ChangesLength
            ? Splice(Sentence.Offsets, edit, Sentence.Offsets[edit.Start])
            : Sentence.Offsets;
        Sentence = Sentence with
        {
            Ids = edit.Apply(Sentence.Ids),
            Offsets = offsets,
            End = Sentence.End + edit.Added - edit.Removed,
        };
    }

    /// <summary>Makes edits, and leaves open only the tokens within reach of them.</summary>
    public void ApplyAndReopen(List<Edit> edits, int reach)
    {
        Open = new bool[Sentence.Length];
        foreach (var edit in edits.OrderByDescending(edit => edit.Start))
        {
            for (var i = Math.Max(0, edit.Start - reach); i < Math.Min(Open.Length, edit.End + reach); i++)
                Open[i] = editable[i];
            Apply(edit);
        }
    }

    private static T[] Splice<T>(T[] items, Edit edit, T added) =>
        [.. items.AsSpan(0, edit.Start), .. Enumerable.Repeat(added, edit.Added), .. items.AsSpan(edit.End)];
}
