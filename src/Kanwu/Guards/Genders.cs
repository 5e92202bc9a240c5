using Kanwu.Deciding;

namespace Kanwu.Guards;

/// <summary>Only the writer knows for sure whom 他 or 她 stands for.</summary>
internal static class Genders
{
    public static double CeilingOf(Suspect suspect, Passage passage) =>
        suspect.Finding is { Original: "他" or "她", Suggestions: [{ Text: "他" or "她" }, ..] }
            ? Ceiling.NeedsReading
            : Ceiling.None;
}
