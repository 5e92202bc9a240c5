using Kanwu.LanguageModels;

namespace Kanwu.Papers.Wu2013;

/// <summary>A language model as the decoder asks it: word by word.</summary>
internal interface ILanguageModel
{
    /// <summary>The <see cref="Cost"/> of a word, moving the state past it.</summary>
    int Next(ref NgramState state, ReadOnlySpan<ushort> word);
}

/// <summary>The model's own character n-grams.</summary>
internal sealed class CharacterNgrams(NgramModel model) : ILanguageModel
{
    public int Next(ref NgramState state, ReadOnlySpan<ushort> word)
    {
        var cost = 0;
        foreach (var id in word)
            cost += model.Next(ref state, id);
        return cost;
    }
}
