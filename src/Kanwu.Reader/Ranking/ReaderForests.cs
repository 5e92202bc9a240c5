using Kanwu.Ranking;
using Kanwu.Storage;

namespace Kanwu.Reader.Ranking;

/// <summary>The reader's own two forests.</summary>
/// <param name="Prior">
/// Sums up the earlier evidence, but for the context network's. That network has read the labelled sentences, so the
/// last forest would learn to trust its score too far; and the pretrained model knows what it knows.
/// </param>
/// <param name="Last">Weighs that with the reader's evidence. Null while it is being trained.</param>
internal sealed record ReaderForests(Forest Prior, Sieve? Last)
{
    public const string Part = "reader-forest";

    public static ReaderForests Read(PartReader part) => new(new Forest(part), Sieve.Read(part));
}
