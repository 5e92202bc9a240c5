using Kanwu.Evaluation.Bakeoffs;

namespace Kanwu.Evaluation;

internal enum ResultFormat
{
    /// <summary>Positions and characters: subtask 2 of 2013, and the tasks of 2014 and 2015.</summary>
    Corrections,

    /// <summary>Positions alone: subtask 1 of 2013.</summary>
    Positions,

    /// <summary>The corrected sentences.</summary>
    Text,
}

/// <summary>Writes a system's answers, a line for each sentence of the set.</summary>
internal static class ResultFile
{
    public static IEnumerable<string> Lines(LabelledSet set, IReadOnlyList<Answer> answers, ResultFormat format)
    {
        var byId = answers.ToDictionary(answer => answer.Id);
        return (
            from passage in set.Passages
            let answer = byId.GetValueOrDefault(passage.Id) ?? new Answer(passage.Id, [])
            select format == ResultFormat.Text
                ? Alignment.Apply(passage.Text, answer.Corrections)
                : AnswerFile.Line(answer, format == ResultFormat.Positions)
        );
    }
}
