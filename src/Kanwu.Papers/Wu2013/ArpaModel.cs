using Kanwu.LanguageModels;
using Kanwu.Papers.Running;
using Kanwu.Text;

namespace Kanwu.Papers.Wu2013;

/// <summary>
/// An ARPA model of words or of characters, in either script. A word that it lacks is spelled with the longest ones
/// that it has.
/// </summary>
internal sealed class ArpaModel : ILanguageModel
{
    private const int UnknownToken = 1;
    private const int MostTokens = 1 << 21;

    private readonly Dictionary<string, int> tokens = [];
    private readonly Alphabet alphabet;
    private readonly NgramModel model;

    public ArpaModel(UserFile file, Alphabet alphabet)
    {
        this.alphabet = alphabet;
        var unigrams = file
            .Lines.SkipWhile(line => line.Trim() != "\\1-grams:")
            .Skip(1)
            .TakeWhile(line => !line.StartsWith('\\'));
        foreach (var fields in unigrams.Select(line => line.Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries)))
        {
            if (fields is [_, var word, ..] && Folded(word) is { } folded)
                tokens.TryAdd(folded, tokens.Count + UnknownToken + 1);
        }

        var vocabulary = tokens.Count + UnknownToken + 1;
        if (vocabulary > MostTokens)
            throw new KanwuException($"{file.Name}: this model has more than {MostTokens} words.");

        // A back-off model without its longest n-grams is still a model.
        var tooLong = $"\\{NgramList.MaxOrder(vocabulary) + 1}-grams:";
        var lines = file.Lines.Select(line => line.Trim() == tooLong ? "\\end\\" : line);
        model = new NgramModel(NgramModel.Pack(ArpaFile.Read(lines, file.Name, vocabulary, TokenOf)).ToReader());
        if (tokens.Count == 0)
            throw new KanwuException($"{file.Name}: this model has no Chinese words.");
    }

    public int Next(ref NgramState state, ReadOnlySpan<ushort> word)
    {
        if (word is [Alphabet.Boundary])
            return model.Next(ref state, 0);
        var cost = 0;
        var known = tokens.GetAlternateLookup<ReadOnlySpan<char>>();
        var rest = alphabet.Spell(word).AsSpan();
        while (!rest.IsEmpty)
        {
            var length = rest.Length;
            while (length > 1 && !known.ContainsKey(rest[..length]))
                length--;
            cost += model.Next(ref state, known.TryGetValue(rest[..length], out var token) ? token : UnknownToken);
            rest = rest[length..];
        }

        return cost;
    }

    private int TokenOf(string word) =>
        word.Equals(ArpaFile.Unknown, StringComparison.OrdinalIgnoreCase)
            ? UnknownToken
            : tokens.GetValueOrDefault(Folded(word) ?? "", -1);

    /// <summary>Null for a word that no folded sentence can hold.</summary>
    private string? Folded(string word) =>
        alphabet.Fold(word) is var ids && (ids.All(Alphabet.IsHan) || ids is [> Alphabet.Unknown])
            ? alphabet.Spell(ids)
            : null;
}
