using Kanwu.Reader.Pretrained;

namespace Kanwu.Reader.Engine;

/// <summary>A row's states, and the scores of each <see cref="Tag"/>, token after token.</summary>
internal readonly record struct Encoded(float[] States, float[] Tags);

/// <summary>Runs the model on one row at a time, so that no result depends on a batch. Safe on any thread.</summary>
/// <remarks>Each graph is loaded when first needed: text that is in the cache needs only the smallest.</remarks>
internal sealed class Encoder : IDisposable
{
    private readonly Lazy<Session> lower;
    private readonly Lazy<Session> upper;
    private readonly Lazy<Session> prediction;

    public Encoder(Weights weights, EncoderGraphs graphs)
    {
        Weights = weights;
        upper = new(() => new Session(graphs.Upper(), weights.Folder));
        prediction = new(() => new Session(graphs.Prediction(), weights.Folder));
        lower = new(() =>
        {
            // A failure is kept by the Lazy, and thrown where the graph is used.
            _ = Task.Run(() => upper.Value);
            return new Session(graphs.Lower(), weights.Folder);
        });
    }

    public Weights Weights { get; }

    private int Width => Weights.Shape.Width;

    public Encoded ReadLower(ReadOnlySpan<int> tokens, bool adapted = true)
    {
        var embedded = new float[tokens.Length * Width];
        Weights.Embed(tokens, embedded);
        return Run(lower.Value, embedded, adapted);
    }

    public Encoded ReadUpper(float[] lowerStates, bool adapted = true) => Run(upper.Value, lowerStates, adapted);

    /// <summary>The log-probability of each predicted entry, for one last state.</summary>
    public float[] Predict(float[] state) => prediction.Value.Run(state, Width)[0];

    /// <summary>The same for a token of a row that passes every layer whole.</summary>
    public float[] Predict(ReadOnlySpan<int> tokens, int position) =>
        Predict(ReadUpper(ReadLower(tokens).States).States.AsSpan(position * Width, Width).ToArray());

    public void Dispose()
    {
        foreach (var session in new[] { lower, upper, prediction }.Where(session => session.IsValueCreated))
            session.Value.Dispose();
    }

    private Encoded Run(Session session, float[] states, bool adapted)
    {
        var outputs = session.Run(states, Width, strength: adapted ? 1 : 0);
        return new Encoded(outputs[0], outputs.Length > 1 ? outputs[1] : []);
    }
}
