using System.Collections.Concurrent;
using Kanwu.Checking;

namespace Kanwu.Server.Tests.Support;

/// <summary>
/// Knows a few mistakes, of several kinds and confidences, and heeds the options. It notes each text that it is given.
/// </summary>
internal sealed class TeacherMethod : IMethod
{
    private static readonly PairsMethod Pairs = new(
        ("措", "挫"),
        ("因該", "應該"),
        ("己經", "已經"),
        ("在來", "再來"),
        ("跑的", "跑得"),
        ("生態環", "生態環境"),
        ("們們", "們")
    );

    public ConcurrentQueue<string> Texts { get; } = [];

    /// <summary>Runs before each check, and may block.</summary>
    public Action<CancellationToken> BeforeCheck { get; set; } = _ => { };

    public Checker Checker => field ??= Checker.CreateDefault().With(this);

    public IReadOnlyList<Finding> Find(
        string text,
        CheckerOptions options,
        double? leastConfidence,
        CancellationToken cancellationToken
    )
    {
        Texts.Enqueue(text);
        BeforeCheck(cancellationToken);
        return
        [
            .. from plain in Pairs.Find(text, options, null, cancellationToken)
            let finding = Graded(plain) with
            {
                Message = $"{plain.Message} ({options.Language})",
            }
            where
                finding.Suggestions[0].Confidence >= Thresholds.Of(options.Mode)
                && !options.IgnoredKinds.Contains(finding.Kind)
            select finding,
        ];
    }

    /// <summary>在來 is doubtful, and only the thorough mode reports 跑的.</summary>
    private static Finding Graded(Finding finding) =>
        finding.Original switch
        {
            "在來" => finding with { Suggestions = [new("再來", Thresholds.Of(Mode.Balanced)), new("帶來", 0.01)] },
            "們們" => finding with { Offset = finding.Offset + 1, Original = "們", Suggestions = [new("", 1)] },
            "跑的" => finding with
            {
                Suggestions = [new("跑得", Thresholds.Of(Mode.Thorough))],
                Kind = FindingKind.Particle,
            },
            _ => finding with { Suggestions = [finding.Suggestions[0] with { Confidence = 0.9999 }] },
        };
}
