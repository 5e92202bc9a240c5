using Kanwu.Ranking;
using Kanwu.Storage;

namespace Kanwu.Reader.Ranking;

/// <summary>The reader's own two forests.</summary>
/// <param name="Prior">
/// Sums up the earlier evidence, as the model's own last forest does, but without having seen the lessons of
/// <paramref name="Last"/>, which would otherwise learn to trust it too far.
/// </param>
/// <param name="Last">Weighs that with the reader's evidence. Null while it is being trained.</param>
internal sealed record ReaderForests(Forest Prior, Sieve? Last)
{
    public const string Part = "reader-forest";

    public static ReaderForests Read(PartReader part) => new(new Forest(part), Sieve.Read(part));
}
