using Kanwu.Errors;
using Kanwu.Reader.Engine;
using Kanwu.Reader.Pretrained;
using Kanwu.Text;
using Kanwu.Train.Reader.Tagging;
using static TorchSharp.torch;

namespace Kanwu.Train.Reader.Torch;

/// <summary>Sums of losses in nats, and what they are over.</summary>
internal readonly record struct Tally(double Loss, int Count)
{
    public double Mean => Loss / Math.Max(1, Count);

    public static Tally operator +(Tally a, Tally b) => new(a.Loss + b.Loss, a.Count + b.Count);
}

/// <summary>
/// What the tagger is taught: each token's tag, what a wrong character stands for, and what fills a mask.
/// </summary>
internal sealed class TaggerLoss(FrozenModel model, Tokeniser tokeniser, Channel channel)
{
    private const float LowerHeadWeight = 0.4f;

    /// <summary>The pretrained model fills masks well already. This only keeps it so.</summary>
    private const float MaskWeight = 0.35f;

    public static string[] Measures => ["real tags", "made-up tags", "real intended", "masks"];

    /// <summary>Gathers the gradients of a batch, and returns its <see cref="Measures"/>.</summary>
    public Tally[] Learn(List<TaggedRow> batch, TaggerParameters parameters)
    {
        var pass = new TaggerPass(
            model,
            parameters,
            [.. batch.Select(row => row.Slots.Select(slot => slot.Token).ToArray())]
        );
        (Slot Slot, TaggedRow Row)[] tokens = [.. batch.SelectMany(row => row.Slots.Select(slot => (slot, row)))];
        var tags = TagLosses(pass.UpperTags, tokens);
        var filled = Enumerable.Range(0, tokens.Length).Where(i => HasAnswer(tokens[i].Slot)).ToArray();
        var fills = FillLosses(pass.Last.index_select(0, tensor(filled)), [.. filled.Select(i => tokens[i].Slot)]);
        var fillWeights = tensor(filled.Select(i => tokens[i].Slot.IsMask ? MaskWeight : 1).ToArray());
        var sum =
            tags.sum() + (TagLosses(pass.LowerTags, tokens).sum() * LowerHeadWeight) + (fills * fillWeights).sum();
        pass.Learn(sum / Curriculum.BatchTokens);

        var tagged = tokens.Zip(tags.data<float>().ToArray()).ToArray();
        var guessed = filled
            .Select(i => tokens[i])
            .Zip(filled.Length == 0 ? [] : fills.data<float>().ToArray())
            .ToArray();
        return
        [
            PerMistake(tagged.Where(token => token.First.Row.IsReal)),
            PerMistake(tagged.Where(token => !token.First.Row.IsReal)),
            PerToken(guessed.Where(token => token.First.Row.IsReal && !token.First.Slot.IsMask)),
            PerToken(guessed.Where(token => token.First.Slot.IsMask)),
        ];
    }

    private static Tally PerToken(IEnumerable<((Slot Slot, TaggedRow Row) Token, float Loss)> tokens) =>
        tokens.Aggregate(default(Tally), (sum, token) => sum + new Tally(token.Loss, 1));

    private static Tally PerMistake(IEnumerable<((Slot Slot, TaggedRow Row) Token, float Loss)> tokens) =>
        tokens
            .Where(token => !token.Token.Slot.IsMask)
            .Aggregate(default(Tally), (sum, token) => sum + new Tally(token.Loss, token.Token.Slot.IsRight ? 0 : 1));

    private static Tensor TagLosses(Tensor scores, (Slot Slot, TaggedRow Row)[] tokens)
    {
        // A set that passes over extra characters says nothing of them, so there the tag is not among the choices.
        var barred = new float[tokens.Length, (int)Tag.MissingAfter];
        foreach (var (i, (slot, row)) in tokens.Index())
            barred[i, (int)Tag.Delete] = row.MarksLength || slot.IsMask ? 0 : -30;
        var choices = (scores.narrow(1, 0, (int)Tag.MissingAfter) + tensor(barred)).log_softmax(1);
        var chosen = choices.gather(1, tensor(tokens.Select(token => (long)token.Slot.Tag).ToArray()).unsqueeze(1));
        var signs = tensor(tokens.Select(token => token.Slot.MissingAfter ? -1f : 1).ToArray());
        var marked = tensor(tokens.Select(token => token.Row.MarksLength ? 1f : 0).ToArray());
        return (nn.functional.softplus(scores.select(1, (int)Tag.MissingAfter) * signs) * marked) - chosen.squeeze(1);
    }

    private bool HasAnswer(Slot slot) =>
        slot.Intended != Alphabet.Nothing && tokeniser[slot.Intended] != tokeniser.Vocabulary.Unknown;

    private Tensor FillLosses(Tensor states, Slot[] slots)
    {
        var width = model.Shape.Predicted;
        var bias = new float[slots.Length * width];
        foreach (var (i, slot) in slots.Index().Where(slot => !slot.Item.IsMask))
            ChannelBias.Add(bias.AsSpan(i * width, width), slot.Token, channel.MeantBy(slot.Id), tokeniser);
        var answers = tensor(slots.Select(slot => (long)tokeniser[slot.Intended]).ToArray()).unsqueeze(1);
        return -(model.Scores(states) + tensor(bias, [slots.Length, width]))
            .log_softmax(1)
            .gather(1, answers)
            .squeeze(1);
    }
}
