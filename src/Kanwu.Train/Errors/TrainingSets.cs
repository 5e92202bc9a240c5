using Kanwu.Evaluation;
using Kanwu.Text;
using Kanwu.Train.Data;
using Kanwu.Train.Reader;

namespace Kanwu.Train.Errors;

/// <summary>One labelled set, and how far it is trusted.</summary>
internal sealed record TrainingSet(string Name, LabelledLine[] Lines)
{
    /// <summary>Essays by learners and pupils, as against native typists' text.</summary>
    public bool IsEssays => Name.StartsWith("sighan", StringComparison.Ordinal);

    /// <summary>Essays by those who learn Chinese as a foreign language. The 2013 set is by native pupils.</summary>
    public bool IsByLearners => IsEssays && Name != "sighan13";

    /// <summary>Whether missing and extra characters are labelled. The other sets pass over them.</summary>
    public bool MarksLength => Name is "ctc2021" or "documentation";

    /// <summary>Low for sets whose errors were written in on purpose, and repeat heavily.</summary>
    public double Weight =>
        Name == "mcsc" ? 0.08
        : Name.StartsWith("ecspell", StringComparison.Ordinal) ? 0.3
        : 1;

    public bool HasRealMistakes => Weight >= 1;

    /// <summary>The ids of each sentence that is as long as its correction.</summary>
    /// <param name="heldOutFold">A fold to leave out, or -1.</param>
    public IEnumerable<(ushort[] Written, ushort[] Right)> AlignedSentences(int heldOutFold) =>
        from line in Lines
        where line.Fold != heldOutFold
        from pair in line.Sentences
        where pair.Written.Length == pair.Right.Length
        select (pair.Written.Ids, pair.Right.Ids);
}

/// <summary>A line of a labelled set.</summary>
/// <param name="Text">The line as written and as corrected.</param>
/// <param name="Sentences">Its sentences, as written and as corrected; none if the two split differently.</param>
/// <param name="Fold">Its fold for cross-validation.</param>
internal sealed record LabelledLine(LabelledSentence Text, (Sentence Written, Sentence Right)[] Sentences, int Fold)
{
    /// <summary>Whether it is for the reader's tagger to learn from, and so not for the reader's forest.</summary>
    public bool TeachesTagger { get; init; }
}

/// <summary>Reads errors/train and deals it into folds.</summary>
internal static class TrainingSets
{
    public const int Folds = 5;

    /// <summary>
    /// Lines of one essay are consecutive, and a writer repeats mistakes, so a run of lines shares a fold.
    /// </summary>
    private const int Run = 35;

    public static TrainingSet[] Read(DataFolder data, Alphabet alphabet, IReadOnlyCollection<string> leftOut)
    {
        var repositories = new Repositories(data, Folds);
        var runs = new Dictionary<string, int>();
        return
        [
            .. from path in data.Files("errors/train")
            let name = DataFolder.NameOf(path)
            where !leftOut.Contains(name)
            select new TrainingSet(
                name,
                [.. LabelledSet.Read(path).Sentences.Select((line, i) => Line(name, line, i))]
            ),
        ];

        LabelledLine Line(string set, LabelledSentence line, int number)
        {
            // A sentence that comes again stays with its first sighting.
            runs.TryAdd(line.Corrected, number / Run);
            var run = runs[line.Corrected];
            var fold = repositories.FoldOfLine(set, number) ?? run % Folds;
            return Pair(line, alphabet, fold) with { TeachesTagger = ReaderFolds.TeachesTagger(run) };
        }
    }

    /// <summary>The hash of each labelled sentence, as written and as corrected.</summary>
    public static HashSet<ulong> Hashes(IEnumerable<TrainingSet> sets) =>
        [
            .. from set in sets
            from line in set.Lines
            from pair in line.Sentences
            from sentence in new[] { pair.Written, pair.Right }
            select FoldedCorpus.Hash(sentence.Ids),
        ];

    public static LabelledLine Pair(LabelledSentence line, Alphabet alphabet, int fold)
    {
        var (written, right) = (
            Sentences.Split(line.Written, alphabet).ToArray(),
            Sentences.Split(line.Corrected, alphabet).ToArray()
        );
        return new LabelledLine(line, written.Length == right.Length ? [.. written.Zip(right)] : [], fold);
    }
}
