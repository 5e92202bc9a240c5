using System.Collections.Concurrent;
using Kanwu.Deciding;
using Kanwu.Ranking;
using Kanwu.Text;

namespace Kanwu.Checking;

/// <summary>Kanwu's own method: cuts a document into passages and checks each on its own.</summary>
/// <param name="model">The model.</param>
/// <param name="sieves">Sieves to use in place of the model's.</param>
internal sealed class MainMethod(CheckingModel model, IReadOnlyList<Sieve>? sieves = null) : IMethod
{
    /// <summary>
    /// About the tokens of a long essay. A passage is the unit of whole-document evidence, and of work for a thread.
    /// </summary>
    private const int PassageLength = 6000;

    private const string DamagedModel =
        "this model is damaged, or its files come from different builds. Rebuild it with kanwu-train.";

    private readonly ConcurrentQueue<Decider> idle = [];

    /// <summary>Makes a stage to follow the model's own: the reader.</summary>
    public Func<Workbench, RankingStage>? LastStage { get; init; }

    public Effort Effort => LastStage is null ? Effort.Fast : Effort.Deep;

    public Ranker CreateRanker() => new(model, sieves ?? model.Sieves, LastStage);

    public IReadOnlyList<Finding> Find(
        string text,
        CheckerOptions options,
        double? leastConfidence,
        CancellationToken cancellationToken
    )
    {
        // The reader is so slow that even a short essay is worth sharing out, and reporting on, a run at a time.
        var (passageThreads, runThreads, progress) =
            Effort == Effort.Deep
                ? (1, options.Threads, options.Progress)
                : (text.Length > PassageLength ? options.Threads : 1, 1, null);
        var bar = leastConfidence ?? Thresholds.Of(options.Mode);
        var scouts = Effort == Effort.Fast && bar >= Thresholds.Of(Mode.Balanced);
        var checker = new PassageChecker(model, options, bar);
        try
        {
            return WithoutClashes(InParallel.SelectMany(Passages(text, model.Alphabet), Check, passageThreads));
        }
        catch (Exception e) when (model.Folder.IsOnDisk && e is IndexOutOfRangeException or ArgumentException)
        {
            // Reads are bounds-checked in place of a scan of every file at start, so damage inside one shows up here.
            throw new KanwuException($"{model.Folder.Name}: {DamagedModel}", e);
        }

        List<Finding> Check(List<Sentence> passage)
        {
            var vigilance = scouts ? new Vigilance() : null;
            return checker.Check(passage, vigilance, runs =>
                InParallel.SelectMany(runs, run => Judge(run, vigilance), Math.Min(runThreads, runs.Count))
            );
        }

        List<Verdict> Judge(List<Sentence> run, Vigilance? vigilance)
        {
            var decider = idle.TryDequeue(out var reused) ? reused : new Decider(model, CreateRanker());
            var verdicts = decider.Judge(run, vigilance, cancellationToken);
            idle.Enqueue(decider);
            progress?.Invoke(run[^1].Offsets[^1] - run[0].Offsets[0]);
            return verdicts;
        }
    }

    /// <summary>A text's sentences, in runs of about <see cref="PassageLength"/> tokens.</summary>
    public static IEnumerable<List<Sentence>> Passages(string text, Alphabet alphabet)
    {
        List<Sentence> passage = [];
        var length = 0;
        foreach (var sentence in Sentences.Split(text, alphabet))
        {
            passage.Add(sentence);
            if ((length += sentence.Length) < PassageLength)
                continue;
            yield return passage;
            (passage, length) = ([], 0);
        }

        if (passage.Count > 0)
            yield return passage;
    }

    /// <summary>Puts findings in order. Of two that overlap, the surer stays.</summary>
    private static List<Finding> WithoutClashes(List<Finding> findings)
    {
        List<Finding> kept = [];
        foreach (
            var finding in findings.Count < 2
                ? (IEnumerable<Finding>)findings
                : findings.OrderBy(finding => finding.Offset)
        )
        {
            if (kept.Count == 0 || kept[^1].End <= finding.Offset)
                kept.Add(finding);
            else if (finding.Suggestions[0].Confidence > kept[^1].Suggestions[0].Confidence)
                kept[^1] = finding;
        }

        return kept;
    }
}
