using Kanwu.Personal;

namespace Kanwu;

/// <summary>
/// What <c>kanwu learn</c> drew from marked work: a class's habitual mistakes, and the suggestions that its teacher
/// rejected.
/// </summary>
/// <remarks>Immutable, and safe on any thread.</remarks>
public sealed class Profile
{
    internal Profile(Dictionary<Pattern, Tally> habits, HashSet<Pattern> rejections)
    {
        Habits = habits;
        Rejections = rejections;
        HabitsByFirstCharacter = habits
            .Keys.Where(pattern => pattern.Context == Pattern.Anywhere)
            .ToLookup(pattern => (int)pattern.Wrong[0]);
    }

    internal Dictionary<Pattern, Tally> Habits { get; }

    /// <summary>The habits without their contexts.</summary>
    internal ILookup<int, Pattern> HabitsByFirstCharacter { get; }

    internal HashSet<Pattern> Rejections { get; }

    /// <summary>Reads the text of a file that <c>kanwu learn</c> wrote.</summary>
    /// <exception cref="KanwuException">The text is not a profile, is damaged, or is of a newer version.</exception>
    public static Profile Parse(string text)
    {
        ArgumentNullException.ThrowIfNull(text);
        return ProfileFormat.Parse(text);
    }

    /// <summary>The text that <see cref="Parse"/> reads.</summary>
    public override string ToString() => ProfileFormat.Write(this);
}
