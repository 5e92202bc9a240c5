namespace Kanwu.Guards;

/// <summary>The confidences to which a guard holds a finding, named for the modes that then show it.</summary>
internal static class Ceiling
{
    public const double None = 1;

    /// <summary>Balanced mode shows it, but precise mode, which nobody reads, does not apply it.</summary>
    public const double NeedsReading = 0.8;

    /// <summary>Only thorough mode shows it.</summary>
    public const double Guess = 0.45;

    /// <summary>No mode shows it.</summary>
    public const double Never = 0;
}
