using System.Runtime.InteropServices;
using Kanwu.Reader.Caching;

namespace Kanwu.Reader.Engine;

/// <summary>
/// Reads rows of tokens. A reading depends on its row alone, so it can be cached. Safe on any thread.
/// </summary>
internal sealed class RowReader(Encoder encoder, ReadingDepth depth, ReadingCache? cache)
{
    private const int TagCount = (int)Tag.Count;

    private long tokensRead;

    public Encoder Encoder => encoder;

    /// <summary>The work done so far, in tokens through all layers.</summary>
    public long TokensRead => Interlocked.Read(ref tokensRead) / 2;

    private int Width => encoder.Weights.Shape.Width;

    /// <summary>A row with masks is read for them alone. Any other is read for its tags.</summary>
    /// <param name="tokens">The row.</param>
    /// <param name="adapted">Whether the adapters take part. Without them the tags mean nothing.</param>
    public RowReading Read(int[] tokens, bool adapted = true)
    {
        var bytes = cache is null
            ? ReadAfresh(tokens, adapted)
            : cache.GetOrAdd(MemoryMarshal.AsBytes<int>([adapted ? 1 : 0, .. tokens]), () =>
                ReadAfresh(tokens, adapted)
            );
        return new RowReading(bytes, tokens.Length, Width);
    }

    private static TagOdds OddsAt(float[] tags, int position) => TagOdds.Of(tags.AsSpan(position * TagCount, TagCount));

    private byte[] ReadAfresh(int[] tokens, bool adapted)
    {
        var (states, tags) = encoder.ReadLower(tokens, adapted);
        int[] inner = [.. Enumerable.Range(1, tokens.Length - 2)];
        var masks = Array.FindAll(inner, i => tokens[i] == encoder.Weights.Vocabulary.Mask);
        var doubted = masks.Length > 0 ? masks : Array.FindAll(inner, i => IsDoubted(OddsAt(tags, i)));
        var reach = masks.Length > 0 ? depth.MaskReach : depth.Reach;
        var raised = doubted.Length == 0 ? [] : Around(doubted, reach, tokens.Length);
        Interlocked.Add(ref tokensRead, tokens.Length + raised.Length);
        if (raised.Length == 0)
            return RowReading.Pack(tags, []);

        var upper = encoder.ReadUpper(Select(states, raised), adapted);
        List<(int, float[])> kept = [];
        foreach (var (row, position) in raised.Index())
        {
            // A token at the edge of a stretch has lost its context on one side, so it keeps the lower head's tags.
            if (!Array.Exists(doubted, other => Math.Abs(other - position) <= depth.Reach / 2))
                continue;
            upper.Tags.AsSpan(row * TagCount, TagCount).CopyTo(tags.AsSpan(position * TagCount));
            if (masks.Length > 0 ? masks.Contains(position) : OddsAt(tags, position).Replace >= depth.LeastToChoose)
                kept.Add((position, Select(upper.States, [row])));
        }

        return RowReading.Pack(tags, kept);
    }

    private bool IsDoubted(TagOdds odds) => odds.Wrong + odds.MissingAfter >= depth.LeastDoubt;

    /// <summary>The tokens near the doubted ones, and the row's two ends, on which many attention heads rest.</summary>
    private static int[] Around(int[] doubted, int reach, int length) =>
        [
            .. Enumerable
                .Range(0, length)
                .Where(i => i == 0 || i == length - 1 || Array.Exists(doubted, at => Math.Abs(at - i) <= reach)),
        ];

    private float[] Select(float[] states, int[] positions)
    {
        var selected = new float[positions.Length * Width];
        foreach (var (row, position) in positions.Index())
            states.AsSpan(position * Width, Width).CopyTo(selected.AsSpan(row * Width));
        return selected;
    }
}
