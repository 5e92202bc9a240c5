namespace Kanwu.Train.Reader.Tagging;

/// <summary>Deals the tagger's text into batches, going through each kind in order.</summary>
internal sealed class Curriculum(TaggerText text, RowSpoiler spoiler)
{
    public const int BatchTokens = 480;

    private const double CorrectedShare = 0.14;

    /// <summary>How many rows of each kind have been dealt. A checkpoint holds them.</summary>
    public int[] Dealt { get; } = new int[3];

    public double LabelledPasses => (double)Dealt[0] / text.Labelled.Length;

    /// <param name="labelledShare">The share of rows with real mistakes.</param>
    public List<TaggedRow> Next(double labelledShare)
    {
        var random = new Random(Dealt.Sum());
        List<TaggedRow> batch = [];
        for (var tokens = 0; tokens < BatchTokens; tokens += batch[^1].Slots.Length)
        {
            var draw = random.NextDouble();
            var row =
                draw < labelledShare ? Deal(0, text.Labelled)
                : draw < labelledShare + CorrectedShare || text.Prose.Length == 0 ? Deal(1, text.Corrected)
                : Deal(2, text.Prose);
            batch.Add(spoiler.WithMasks(row.IsReal ? row : spoiler.WithMistakes(row, random), random));
        }

        return batch;
    }

    private TaggedRow Deal(int kind, TaggedRow[] rows) => rows[Dealt[kind]++ % rows.Length];
}
