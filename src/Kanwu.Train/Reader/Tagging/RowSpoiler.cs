using Kanwu.Proposing;
using Kanwu.Reader.Engine;
using Kanwu.Reader.Pretrained;
using Kanwu.Text;

namespace Kanwu.Train.Reader.Tagging;

/// <summary>Puts made-up mistakes and masks into rows, with the tags that undo them.</summary>
internal sealed class RowSpoiler(MistakeMaker maker, Tokeniser tokeniser)
{
    /// <summary>Masks teach the model to fill them beside mistakes, so that one model serves both passes.</summary>
    private const double MaskedShare = 0.028;

    /// <summary>A mask put into a gap where nothing is missing teaches it to say so.</summary>
    private const double EmptyMaskShare = 0.01;

    /// <summary>
    /// Mistakes for each character. Each row draws one, so that no mistake is ever taken for granted.
    /// </summary>
    private static readonly double[] Densities = [0.015, 0.04, 0.06, 0.09];

    public TaggedRow WithMistakes(TaggedRow clean, Random random)
    {
        ushort[] ids = [.. clean.Slots.Select(slot => slot.Id)];
        maker.Read(ids, random);
        List<Edit> edits = [];
        var wanted = (int)(
            (ids.Count(Alphabet.IsHan) * Densities[random.Next(Densities.Length)]) + random.NextDouble()
        );
        for (var i = 0; i < wanted; i++)
        {
            var edit = maker.Draw(at => !edits.Exists(other => Math.Abs(other.Start - at) < 2));
            if (edit is { } drawn && edits.TrueForAll(other => other.DistanceTo(drawn) > 0))
                edits.Add(drawn);
        }

        List<Slot> slots = [.. clean.Slots];
        foreach (var edit in edits.OrderByDescending(edit => edit.Start))
            Apply(edit, slots);
        return clean with { Slots = [.. slots] };
    }

    public TaggedRow WithMasks(TaggedRow row, Random random)
    {
        var mask = new Slot(Alphabet.Nothing, tokeniser.Vocabulary.Mask);
        List<Slot> slots = [row.Slots[0]];
        for (var i = 1; i < row.Slots.Length - 1; i++)
        {
            var slot = row.Slots[i];
            var isFree = Alphabet.IsHan(slot.Id) && slot.IsRight && slots[^1].IsRight && row.Slots[i + 1].IsRight;

            // Two wrong characters side by side are masked together.
            var share = slots[^1].IsMask ? 0.12 : MaskedShare;
            var draw = isFree ? random.NextDouble() : 1;
            slots.Add(draw < share ? mask with { Intended = slot.Id } : slot);
            if (draw >= share && draw < share + EmptyMaskShare)
                slots.Insert(slots.Count - random.Next(2), mask with { Tag = Tag.Delete });
        }

        return row with
        {
            Slots = [.. slots, row.Slots[^1]],
        };
    }

    private void Apply(Edit edit, List<Slot> slots)
    {
        var at = edit.Start;
        ushort[] written = [.. new[] { edit.First, edit.Second }.Take(edit.Added)];
        switch (edit.Type)
        {
            case EditType.Delete:
                slots.RemoveAt(at);
                slots[at - 1] = slots[at - 1] with { MissingAfter = true };
                break;
            case EditType.Insert:
                // Of two equal characters, the second is the extra one.
                at += edit.Added == 1 && slots[at].Id == edit.First ? 1 : 0;
                slots.InsertRange(at, written.Select(id => new Slot(id, tokeniser[id], Tag.Delete)));
                break;
            case EditType.Swap:
                (slots[at], slots[at + 1]) = (slots[at + 1] with { Tag = Tag.Swap }, slots[at]);
                break;
            default:
                foreach (var (i, id) in written.Index())
                    slots[at + i] = new Slot(id, tokeniser[id], Tag.Replace, slots[at + i].Id);
                break;
        }
    }
}
