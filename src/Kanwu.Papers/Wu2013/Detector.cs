using Kanwu.Papers.Running;
using Kanwu.Papers.Segmenting;

namespace Kanwu.Papers.Wu2013;

/// <summary>
/// Sections 3.2 and 4.3: a 2- to 4-gram of single-character words is a typo when the reference lacks it.
/// </summary>
internal sealed class Detector(PaperModel model, Settings settings)
{
    private static readonly Setting Reference = Setting.Choice(
        "detector",
        ["DICT+WEB", "DICT", "CORP", "WEB"],
        "The reference that an n-gram must be in, or else be a typo."
    );
    private static readonly Setting LeastCount = Setting.Number(
        "count",
        1000,
        "The frequency that an n-gram must pass to be in CORP or WEB; 10 as published."
    );

    private readonly string reference = settings.Choice(Reference);
    private readonly double leastCount = settings.Number(LeastCount);

    public static Setting[] Settings => [Reference, LeastCount];

    /// <summary>Whether a translation changes a character of the typo.</summary>
    public static bool Concerns((int Start, int End) typo, Translation translation) =>
        translation.Changes.Any(change => change.Position >= typo.Start && change.Position < typo.End);

    public List<(int Start, int End)> Typos(ushort[] ids, Word[] words) =>
        [
            .. Suspects
                .Blocks(words)
                .Where(block => block.AllSingle && !IsKnown(ids.AsSpan(block.Start..block.End)))
                .Select(block => (block.Start, block.End)),
        ];

    private bool IsKnown(ReadOnlySpan<ushort> ngram) =>
        reference switch
        {
            "dict" => model.EnlargedDictionary.Has(ngram),
            "corp" => model.Frequencies.Count(ngram) > leastCount,
            "web" => IsOnTheWeb(ngram),
            _ => model.EnlargedDictionary.Has(ngram) || IsOnTheWeb(ngram),
        };

    /// <summary>The character model's n-grams, from the whole corpus, stand for those of TWWaC.</summary>
    private bool IsOnTheWeb(ReadOnlySpan<ushort> ngram)
    {
        var web = model.Main.CharacterModel;
        var state = web.After(ngram[0]);
        foreach (var id in ngram[1..])
            web.Next(ref state, id);
        return state.Length == ngram.Length && model.Frequencies.Expected(ngram) > leastCount;
    }
}
