using Kanwu.Evaluation;
using Kanwu.Text;
using Kanwu.Train.Data;

namespace Kanwu.Train.Errors;

/// <summary>One labelled set, and how far it is trusted.</summary>
internal sealed record TrainingSet(string Name, LabelledLine[] Lines)
{
    /// <summary>Essays by learners and pupils, as against native typists' text.</summary>
    public bool IsEssays => Name.StartsWith("sighan", StringComparison.Ordinal);

    /// <summary>Whether missing and extra characters are labelled. The other sets pass over them.</summary>
    public bool MarksLength => Name is "ctc2021" or "documentation";

    /// <summary>Low for sets whose errors were written in on purpose, and repeat heavily.</summary>
    public double Weight => Name == "mcsc" ? 0.08 : Name.StartsWith("ecspell", StringComparison.Ordinal) ? 0.3 : 1;
}

/// <summary>A line of a labelled set.</summary>
/// <param name="Text">The line as written and as corrected.</param>
/// <param name="Sentences">Its sentences, as written and as corrected; none if the two split differently.</param>
/// <param name="Fold">Its fold for cross-validation.</param>
internal sealed record LabelledLine(LabelledSentence Text, (Sentence Written, Sentence Right)[] Sentences, int Fold);

/// <summary>Reads errors/train and deals it into folds.</summary>
internal static class TrainingSets
{
    public const int Folds = 5;

    /// <summary>Lines of one essay are consecutive, and a writer repeats mistakes, so a run of lines shares a fold.</summary>
    private const int Run = 35;

    public static TrainingSet[] Read(DataFolder data, Alphabet alphabet, IReadOnlyCollection<string> leftOut)
    {
        var folds = new Dictionary<string, int>();
        return
        [
            .. from path in data.Files("errors/train")
               where !leftOut.Contains(DataFolder.NameOf(path))
               select new TrainingSet(DataFolder.NameOf(path), [.. LabelledSet.Read(path).Sentences.Select(Line)]),
        ];

        LabelledLine Line(LabelledSentence line, int number)
        {
            folds.TryAdd(line.Corrected, number / Run % Folds);
            return Pair(line, alphabet, folds[line.Corrected]);
        }
    }

    public static LabelledLine Pair(LabelledSentence line, Alphabet alphabet, int fold)
    {
        var (written, right) = (Sentences.Split(line.Written, alphabet).ToArray(), Sentences.Split(line.Corrected, alphabet).ToArray());
        return new LabelledLine(line, written.Length == right.Length ? [.. written.Zip(right)] : [], fold);
    }
}
