using Kanwu.Reader.Pretrained;
using Kanwu.Text;
using Kanwu.Train.Data;
using Kanwu.Train.Errors;

namespace Kanwu.Train.Reader.Tagging;

/// <summary>
/// The tagger's three kinds of text, each shuffled. None holds a sentence that its forest learns from.
/// </summary>
/// <param name="Labelled">Rows with real mistakes, or none.</param>
/// <param name="Corrected">The same rows corrected, as clean text of the kinds that people check.</param>
/// <param name="Prose">Other clean text.</param>
internal sealed record TaggerText(TaggedRow[] Labelled, TaggedRow[] Corrected, TaggedRow[] Prose)
{
    private const int LongestRow = 140;
    private const int UnseenTokens = 520_000;

    /// <summary>Thousands of tokens drawn from each source of the corpus, to favour news and everyday prose.</summary>
    private static readonly Dictionary<string, int> Quotas = new()
    {
        ["hans-commonvoice"] = 90,
        ["hans-gov-reports"] = 60,
        ["hans-hanzigraph-gpt"] = 130,
        ["hans-howtocook"] = 25,
        ["hans-kdconv"] = 50,
        ["hans-crosswoz"] = 15,
        ["hans-scp"] = 60,
        ["hans-wiki-qa-sentences"] = 110,
        ["hans-hsk-sentences"] = 40,
        ["hans-emollm"] = 50,
        ["hans-cpsycoun"] = 30,
        ["hans-lctt-tech"] = 70,
        ["hans-laws"] = 30,
        ["hans-open-bible-stories"] = 15,
        ["hans-memorybank"] = 15,
        ["hant-drcd"] = 90,
        ["hant-tainan-news"] = 130,
        ["hant-president-news"] = 80,
        ["hant-cc0-sentences"] = 50,
        ["hant-audreyt-transcripts"] = 40,
        ["mixed-tatoeba-more"] = 90,
        ["mixed-zhwiki-parts"] = 80,
        ["mixed-opensource-guide"] = 15,
    };

    public static TaggerText Read(DataFolder data, TrainingSet[] sets, Alphabet alphabet, Tokeniser tokeniser)
    {
        var random = new Random(1);
        List<TaggedRow> labelled = [],
            corrected = [],
            prose = [];
        foreach (var set in sets)
        {
            var lines = set.Lines.Where(line => line.TeachesTagger && random.NextDouble() < set.Weight);
            foreach (var run in lines.SelectMany(RunsOf))
            {
                if (TaggedRow.Labelled(run, set.MarksLength, tokeniser) is { } row)
                    labelled.Add(row);
                corrected.Add(TaggedRow.Clean(run.Select(pair => pair.Right), tokeniser));
            }
        }

        // The manuals that the typos of documentation.tsv were mended in are among the unseen text.
        var labelledSentences = TrainingSets.Hashes(sets);
        var unseen = UnseenText.Read(data).Where(document => document.TeachesTagger);
        Draw([.. unseen.SelectMany(document => document.Paragraphs)], UnseenTokens);
        foreach (var source in CorpusSource.In(data).Where(source => Quotas.ContainsKey(source.Name)))
            Draw([.. source.Paragraphs().Take(40_000)], 1000 * Quotas[source.Name]);
        return new TaggerText(Shuffled(labelled), Shuffled(corrected), Shuffled(prose));

        void Draw(string[] paragraphs, int tokens)
        {
            random.Shuffle(paragraphs);
            foreach (var paragraph in paragraphs.Distinct().TakeWhile(_ => tokens > 0))
            {
                var sentences = Languages.InMandarin([.. Sentences.Split(paragraph, alphabet)]);
                sentences.RemoveAll(sentence => labelledSentences.Contains(FoldedCorpus.Hash(sentence.Ids)));
                foreach (var run in Runs.Of(sentences))
                {
                    prose.Add(TaggedRow.Clean(sentences[run], tokeniser));
                    tokens -= prose[^1].Slots.Length;
                }
            }
        }

        TaggedRow[] Shuffled(List<TaggedRow> rows)
        {
            TaggedRow[] kept = [.. rows.Where(row => row.Slots.Length <= LongestRow)];
            random.Shuffle(kept);
            return kept;
        }
    }

    private static IEnumerable<(Sentence Written, Sentence Right)[]> RunsOf(LabelledLine line) =>
        Runs.Of([.. line.Sentences.Select(pair => pair.Written)]).Select(run => line.Sentences[run]);
}
