using Kanwu.LanguageModels;
using Kanwu.Text;
using Kanwu.Train.Data;
using Kanwu.Words;

namespace Kanwu.Train.Words;

/// <summary>Imports the open-gram word trigram, with the lexicon's nodes as its tokens.</summary>
internal static class WordModelBuilder
{
    public static NgramList Build(DataFolder data, Alphabet alphabet, Lexicon lexicon)
    {
        var path = data["tables/open-gram.arpa"];
        var tokens = new Dictionary<string, int>();
        var model = ArpaFile.Read(TextFile.Lines(path), path, lexicon.Count, CachedTokenOf);

        // A word that open-gram lacks takes its frequency from the lexicon.
        var listed = model.Orders[0].Select(unigram => unigram.Token).ToHashSet();
        model
            .Orders[0]
            .AddRange(
                from node in Enumerable.Range(0, lexicon.Count)
                where lexicon[node].IsWord && !listed.Contains(node)
                select new Ngram(0, node, node < Alphabet.FirstHan ? -6 : -Cost.Nats(lexicon[node].Cost) - 1, 0)
            );
        return model;

        int CachedTokenOf(string word) =>
            tokens.TryGetValue(word, out var token) ? token : tokens[word] = TokenOf(word);

        int TokenOf(string word)
        {
            var node = lexicon.Find(alphabet.Fold(word));
            return node != Alphabet.Unknown && lexicon[node].IsWord ? node : -1;
        }
    }
}
