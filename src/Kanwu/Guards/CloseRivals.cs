using Kanwu.Deciding;

namespace Kanwu.Guards;

/// <summary>To be sure that something is wrong is not to be sure what was meant.</summary>
internal static class CloseRivals
{
    public static double CeilingOf(Suspect suspect, Passage passage) =>
        suspect.Verdict?.IsContested == true ? Ceiling.NeedsReading : Ceiling.None;
}
