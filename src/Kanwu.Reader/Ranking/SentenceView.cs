using Kanwu.Errors;
using Kanwu.Reader.Engine;
using Kanwu.Reader.Pretrained;
using Kanwu.Text;

namespace Kanwu.Reader.Ranking;

/// <summary>A row that has been tagged: a run of sentences, or a stretch of one.</summary>
internal sealed record TaggedTokens(int[] Tokens, RowReading Reading)
{
    public TagOdds[] Tags { get; } = Reading.Tags();
}

/// <summary>A tagged row, seen by the positions of one of its sentences.</summary>
/// <param name="sentence">The sentence.</param>
/// <param name="row">The row.</param>
/// <param name="shift">What to add to a position in the sentence, for that in the row.</param>
/// <param name="rows">The model.</param>
/// <param name="tokeniser">Its vocabulary.</param>
/// <param name="channel">The error model.</param>
internal sealed class SentenceView(
    Sentence sentence,
    TaggedTokens row,
    int shift,
    RowReader rows,
    Tokeniser tokeniser,
    Channel channel
)
{
    private readonly Dictionary<int, Choices?> intended = [];

    public Sentence Sentence => sentence;

    public int[] Tokens => row.Tokens;

    public int Shift => shift;

    public int TokenAt(int position) => row.Tokens[position + shift];

    /// <summary>No doubt at all for a position outside the row.</summary>
    public TagOdds TagsAt(int position) =>
        (uint)(position + shift) < row.Tags.Length ? row.Tags[position + shift] : default;

    /// <summary>What a token stands for if it is wrong, or null where the tagger all but rules that out.</summary>
    public Choices? IntendedAt(int position)
    {
        if (intended.TryGetValue(position, out var known))
            return known;
        if (row.Reading.StateAt(position + shift) is not { } state)
            return intended[position] = null;
        var confusions = channel.MeantAt(sentence, position);
        return intended[position] = Choices.ForWrong(
            rows.Encoder.Predict(state),
            TokenAt(position),
            confusions,
            tokeniser
        );
    }

    /// <summary>The probability that something is amiss at a place.</summary>
    public float DoubtAt(Place place) =>
        place.Length switch
        {
            0 => TagsAt(place.Start - 1).MissingAfter,
            1 => TagsAt(place.Start).Replace + TagsAt(place.Start).Delete,
            _ => TagsAt(place.Start).Swap + Math.Min(TagsAt(place.Start).Wrong, TagsAt(place.Start + 1).Wrong),
        };

    /// <summary>The most doubt of any token of the row that is this far from a place, 0 being beside it.</summary>
    public float MostDoubt(Place place, int nearest, int furthest)
    {
        var most = 0f;
        for (var i = 1; i < row.Tags.Length - 1; i++)
        {
            var distance = place.DistanceTo(new Place(i - shift, 1));
            if (distance >= nearest && distance <= furthest)
                most = Math.Max(most, row.Tags[i].Wrong);
        }

        return most;
    }
}
