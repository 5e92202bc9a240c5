using Kanwu.Checking;
using Kanwu.Papers.Chang2015;
using Kanwu.Papers.Confusions;
using Kanwu.Papers.Ncku2013;
using Kanwu.Papers.Running;
using Kanwu.Papers.Segmenting;
using Kanwu.Papers.Wu2010;
using Kanwu.Storage;
using Kanwu.Text;
using Kanwu.Train.Data;
using Kanwu.Train.Errors;

namespace Kanwu.Train.Papers;

/// <summary>
/// Builds the model parts that only the published methods use, from the main parts already in the folder.
/// </summary>
internal static class PaperParts
{
    /// <summary>Tokens taken from one source at most, lest the large official ones drown the rest.</summary>
    private const int SourceLimit = 5_000_000;

    public static void Build(DataFolder data, string folder, string? work, IReadOnlyCollection<string> leftOut)
    {
        var main = new CheckingModel(ModelFolder.At(folder));
        var model = PaperModel.Of(main);
        Save(ConfusionSetBuilder.Build(main), ConfusionSets.Part);

        var documents = Documents(data, new FoldedCorpus(main.Alphabet, work));
        Save(CooccurrenceBuilder.Build(documents, main.Alphabet.Count), CooccurrenceIndex.Part);
        var blocks = new BlockCounts(documents, model.Dictionary);
        Save(blocks.Pack(model), Frequencies.Part);
        Save(TemplateMiner.Mine(blocks, model.ConfusionSets), MinedTemplates.Part);

        Save(TaggerBuilder.Build(data.Files("treebanks").SelectMany(Treebank.Read), main), Tagger.Part);
        var sets = TrainingSets.Read(data, main.Alphabet, leftOut).ToList();
        var essaysOrElseAll = sets.Exists(set => set.IsEssays) ? sets.FindAll(set => set.IsEssays) : sets;
        Save(RegressionFit.Fit(model, essaysOrElseAll.SelectMany(set => set.Lines)).Write(), Regression.Part);

        void Save(PartWriter part, string name)
        {
            part.Save(folder, name);
            Progress.Report($"{name}: {new FileInfo(Path.Combine(folder, PartFormat.FileName(name))).Length:N0} bytes");
        }
    }

    /// <summary>Cuts a stream into runs of whole sentences about as long as a pupil's essay.</summary>
    public static IEnumerable<ArraySegment<ushort>> Cut(ushort[] stream)
    {
        const int Length = 300;
        for (int start = 0, end; start < stream.Length; start = end)
        {
            end =
                start + Length < stream.Length
                    ? Array.IndexOf(stream, Alphabet.Boundary, start + Length) + 1
                    : stream.Length;
            yield return new ArraySegment<ushort>(stream, start, end - start);
        }
    }

    /// <summary>At most <paramref name="count"/> items, evenly spaced.</summary>
    public static List<T> Spread<T>(IReadOnlyList<T> items, long count) =>
        [.. items.Where((_, index) => (index + 1) * count / items.Count > index * count / items.Count)];

    private static List<ArraySegment<ushort>> Documents(DataFolder data, FoldedCorpus corpus) =>
        [
            .. from source in CorpusSource.In(data)
            where source.TrainsLanguageModels
            let stream = corpus.Read(source)
            let all = Cut(stream).ToList()
            from document in Spread(all, (long)all.Count * SourceLimit / stream.Length)
            select document,
        ];
}
