using System.Text.RegularExpressions;
using Kanwu.Deciding;
using Kanwu.Text;

namespace Kanwu.Guards;

/// <summary>A worksheet that asks its reader to find the wrong characters must keep them.</summary>
internal static partial class Exercises
{
    /// <summary>How many characters back an instruction may stand.</summary>
    private const int Reach = 1500;

    private const int LongestInstruction = 40;

    private static readonly Cues Asking = new("圈出 找出 挑出 画出 划出 标出 指出 改正 订正 修改 改一改 找一找");
    private static readonly Cues Sought = new("错字 别字 写错的字");

    public static double CeilingOf(Suspect suspect, Passage passage)
    {
        var (text, at, alphabet) = (suspect.Sentence.Text, suspect.Finding.Offset, passage.Model.Alphabet);
        var lines = text[Math.Max(0, at - Reach)..at].Split('\n');
        var label = lines[^1].Split('：', ':');
        var isExercise =
            (label.Length > 1 && IsInstruction(label[0], alphabet))
            || (Item().IsMatch(lines[^1]) && IsInstruction(Heading(lines[..^1]), alphabet));
        return isExercise ? Ceiling.Never : Ceiling.None;
    }

    /// <summary>The last line that is neither empty nor a numbered item.</summary>
    private static string Heading(string[] lines) =>
        Array.FindLast(lines, line => !string.IsNullOrWhiteSpace(line) && !Item().IsMatch(line)) ?? "";

    private static bool IsInstruction(string line, Alphabet alphabet) =>
        line.Length <= LongestInstruction
        && Surroundings.Fold(line, alphabet) is var folded
        && Asking.AreIn(folded)
        && Sought.AreIn(folded);

    [GeneratedRegex(@"^\s*(?:[(（]\s*\d*\s*[)）]|\d+[.、．)）]|[①-⑳])")]
    private static partial Regex Item();
}
