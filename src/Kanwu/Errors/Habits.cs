using Kanwu.LanguageModels;
using Kanwu.Storage;

namespace Kanwu.Errors;

/// <summary>A weighted count in learners' text, and the same in native writers'.</summary>
internal readonly record struct ByWriter(float Learners, float Natives);

/// <summary>
/// How often characters, sounds and pairs are used and miswritten in the labelled sets. The <see cref="Channel"/> pools
/// all writers; this keeps learners and native writers apart.
/// </summary>
/// <remarks>Its keys are characters and not ids, so it serves a model with any alphabet.</remarks>
internal sealed class Habits(PartReader part)
{
    public const string Part = "habits";

    /// <summary>A count is stored in a byte, on a log scale with this many steps to a doubling.</summary>
    private const float StepsPerDoubling = 12;
    private const float Tenths = 10;

    private static readonly float[] Counts =
    [
        .. Enumerable.Range(0, byte.MaxValue + 1).Select(step => (float.Exp2(step / StepsPerDoubling) - 1) / Tenths),
    ];

    private readonly NgramTable table = new(part);

    /// <summary>Null for a key that was never counted, or for the uses of a pair that was never miswritten.</summary>
    public ByWriter? this[ulong key] =>
        table.Find(key) is >= 0 and var packed ? new ByWriter(Counts[packed >> 8], Counts[(byte)packed]) : null;

    public static ushort Pack(ByWriter count) => (ushort)((StepOf(count.Learners) << 8) | StepOf(count.Natives));

    private static byte StepOf(float count) =>
        byte.CreateSaturating(MathF.Round(StepsPerDoubling * MathF.Log2(1 + (Tenths * count))));
}
