namespace Kanwu.Checking;

/// <summary>The confidence that each mode asks for. docs/accuracy.md says how they are chosen.</summary>
internal static class Thresholds
{
    public static double Of(Mode mode) =>
        mode switch
        {
            Mode.Precise => 0.84,
            Mode.Balanced => 0.70,
            Mode.Thorough => 0.27,
            _ => throw new ArgumentOutOfRangeException(nameof(mode), mode, "Not a mode."),
        };
}
