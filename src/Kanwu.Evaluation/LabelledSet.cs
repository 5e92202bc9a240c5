using Kanwu.Checking;
using Kanwu.Evaluation.Bakeoffs;

namespace Kanwu.Evaluation;

/// <summary>Sentences to check and the truth about them, from any of the formats in docs/evaluation.md.</summary>
/// <param name="Passages">The sentences. Empty when only a truth file was given.</param>
/// <param name="Truth">
/// An answer for each sentence, in the same order. Empty for a bake-off's input without its truth file.
/// </param>
internal sealed record LabelledSet(IReadOnlyList<Passage> Passages, IReadOnlyList<Answer> Truth)
{
    /// <summary>Annotations that could not be used, one line each.</summary>
    public IReadOnlyList<string> Warnings { get; init; } = [];

    /// <summary>Each sentence with its corrections applied.</summary>
    public IEnumerable<LabelledSentence> Sentences =>
        Passages.Zip(Truth, (passage, answer) =>
            new LabelledSentence(passage.Text, Alignment.Apply(passage.Text, answer.Corrections)) { Id = passage.Id }
        );

    public static LabelledSet Read(string path, string? truthPath = null) =>
        Parse(SetFile.Read(path), truthPath is null ? null : SetFile.Read(truthPath));

    /// <summary>Tells the format from the content.</summary>
    public static LabelledSet Parse(SetFile file, SetFile? truth = null)
    {
        var isInput = InputFile.Matches(file);
        if (truth is not null && !isInput)
            throw new KanwuException(
                $"{file.Name}: a truth file goes only with a bake-off's input, "
                    + $"whose lines start with (NID=…) or (pid=…)."
            );
        var set =
            isInput ? FromInput(InputFile.Parse(file), truth)
            : SgmlFile.Matches(file) ? SgmlFile.Parse(file)
            : Of(LabelledTsv.Parse(file));
        if (set.Passages.Count == 0)
            throw new KanwuException($"{file.Name}: this file has no sentences.");
        return set.Passages.CountBy(passage => passage.Id).FirstOrDefault(id => id.Value > 1).Key is { } repeated
            ? throw new KanwuException($"{file.Name}: the id {repeated} is used twice.")
            : set;
    }

    public static LabelledSet Of(IReadOnlyList<LabelledSentence> sentences) =>
        new(
            [.. sentences.Select(sentence => new Passage(sentence.Id, sentence.Written))],
            [
                .. sentences.Select(sentence => new Answer(
                    sentence.Id,
                    Alignment.Between(sentence.Written, sentence.Corrected)
                )),
            ]
        );

    public static LabelledSet OfTruth(SetFile truth) =>
        AnswerFile.Parse(truth) is { Count: > 0 } answers
            ? new LabelledSet([], answers)
            : throw new KanwuException($"{truth.Name}: this file has no sentences.");

    /// <summary>One set of the sentences of several. If ids clash, each gains the number of its set.</summary>
    public static LabelledSet Join(IReadOnlyList<LabelledSet> sets)
    {
        var clash = sets.SelectMany(set => set.Passages).CountBy(passage => passage.Id).Any(id => id.Value > 1);
        return new LabelledSet(
            [
                .. sets.SelectMany(
                    (set, i) => set.Passages.Select(passage => passage with { Id = Renamed(passage.Id, i) })
                ),
            ],
            [.. sets.SelectMany((set, i) => set.Truth.Select(answer => answer with { Id = Renamed(answer.Id, i) }))]
        )
        {
            Warnings = [.. sets.SelectMany(set => set.Warnings)],
        };

        string Renamed(string id, int set) => clash ? $"{set + 1}-{id}" : id;
    }

    public Answer[] Run(Checker checker, CancellationToken cancellationToken = default) =>
        AnswersFor(Check(checker, cancellationToken));

    /// <summary>
    /// Checks each sentence as a document of its own, on as many threads as the checker's options allow.
    /// </summary>
    public IReadOnlyList<Finding>[] Check(Checker checker, CancellationToken cancellationToken) =>
        ManyTexts.Check(checker, [.. Passages.Select(passage => passage.Text)], cancellationToken);

    /// <summary>The answers that result when each sentence's findings are applied.</summary>
    public Answer[] AnswersFor(IEnumerable<IReadOnlyList<Finding>> findings) =>
        [.. Passages.Zip(findings, (passage, found) => passage.AnswerFor(Corrections.Apply(passage.Text, found)))];

    /// <summary>Another system's answers: a bake-off's result file, or its corrected text line for line.</summary>
    public IReadOnlyList<Answer> ParseResult(SetFile file)
    {
        if (Passages.Count == 0 || AnswerFile.Matches(file))
        {
            var answers = AnswerFile.Parse(file);
            var known = Truth.Select(answer => answer.Id).Concat(Passages.Select(passage => passage.Id)).ToHashSet();
            return answers.Find(answer => !known.Contains(answer.Id)) is { } stray
                ? throw new KanwuException($"{file.Name}: the set has no sentence {stray.Id}.")
                : answers;
        }

        var lines = file.Lines().ToList();
        if (lines.Count != Passages.Count)
            lines.RemoveAll(line => line.Text.Length == 0);
        return lines.Count == Passages.Count
            ? [.. Passages.Zip(lines, (passage, line) => passage.AnswerFor(line.Text))]
            : throw new KanwuException(
                $"{file.Name}: the set has {Passages.Count} sentences, but this file has {lines.Count} lines."
            );
    }

    private static LabelledSet FromInput(List<Passage> passages, SetFile? truth)
    {
        if (truth is null)
            return new LabelledSet(passages, []);
        var answers = AnswerFile.Parse(truth).ToDictionary(answer => answer.Id);
        var ordered = passages.ConvertAll(passage =>
            answers.GetValueOrDefault(passage.Id)
            ?? throw new KanwuException($"{truth.Name}: there is no line for sentence {passage.Id}.")
        );
        return answers.Keys.Except(passages.Select(passage => passage.Id)).FirstOrDefault() is { } stray
            ? throw new KanwuException($"{truth.Name}: the input has no sentence {stray}.")
            : new LabelledSet(passages, ordered);
    }
}
