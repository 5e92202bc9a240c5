using System.Globalization;
using System.Text;

namespace Kanwu.Personal;

/// <summary>A profile as tab-separated text, which a teacher can read and prune.</summary>
/// <remarks>
/// Readers skip kinds of line and further columns that they do not know; any other change raises the version.
/// </remarks>
internal static class ProfileFormat
{
    private const string Name = "kanwu-profile";
    private const int Version = 1;

    public static string Write(Profile profile)
    {
        var text = new StringBuilder($"{Name}\t{Version}\n");
        text.Append("# habit\twritten\tcorrected to\tcontext\ttimes corrected\ttimes left\n");
        foreach (var pattern in Sorted(profile.Habits.Keys))
            text.Append(
                CultureInfo.InvariantCulture,
                $"habit\t{Columns(pattern)}\t{profile.Habits[pattern].Corrected}\t{profile.Habits[pattern].Kept}\n"
            );
        text.Append("# rejected\twritten\tsuggested\tcontext\n");
        foreach (var pattern in Sorted(profile.Rejections))
            text.Append(CultureInfo.InvariantCulture, $"rejected\t{Columns(pattern)}\n");
        return text.ToString();
    }

    public static Profile Parse(string text)
    {
        var lines = text.TrimStart('\uFEFF').ReplaceLineEndings("\n").Split('\n');
        if (lines[0].Split('\t') is not [Name, var version, ..] || Count(version) is not { } number)
            throw new KanwuException("this is not a profile; make one with kanwu learn.");
        if (number != Version)
            throw new KanwuException(
                $"this profile is of version {number}, and this Kanwu reads version {Version}; update Kanwu."
            );

        var (habits, rejections) = (new Dictionary<Pattern, Tally>(), new HashSet<Pattern>());
        for (var i = 1; i < lines.Length; i++)
        {
            switch (lines[i].Split('\t'))
            {
                case ["habit", [_, ..] wrong, var right, [_, ..] context, var corrected, var kept, ..]
                    when wrong != right && (Count(corrected), Count(kept)) is ({ } timesCorrected, { } timesKept):
                    habits[new Pattern(wrong, right, context)] = new Tally(timesCorrected, timesKept);
                    break;
                case ["rejected", [_, ..] wrong, var right, [_, ..] context, ..]:
                    rejections.Add(new Pattern(wrong, right, context));
                    break;
                case ["habit" or "rejected", ..]:
                    throw new KanwuException(
                        $"line {i + 1}: this entry is damaged; delete the line, or run kanwu learn again."
                    );
            }
        }

        return new Profile(habits, rejections);
    }

    private static int? Count(string text) =>
        int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var count) ? count : null;

    private static string Columns(Pattern pattern) => $"{pattern.Wrong}\t{pattern.Right}\t{pattern.Context}";

    private static IEnumerable<Pattern> Sorted(IEnumerable<Pattern> patterns) =>
        patterns.OrderBy(Columns, StringComparer.Ordinal);
}
