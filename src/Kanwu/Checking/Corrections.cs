using System.Text;

namespace Kanwu.Checking;

internal static class Corrections
{
    /// <summary>Applies each finding's first suggestion. The findings are in order and do not overlap.</summary>
    public static string Apply(string text, IEnumerable<Finding> findings)
    {
        var corrected = new StringBuilder(text.Length);
        var copied = 0;
        foreach (var finding in findings)
        {
            corrected.Append(text, copied, finding.Offset - copied).Append(finding.Suggestions[0].Text);
            copied = finding.End;
        }

        return copied == 0 ? text : corrected.Append(text, copied, text.Length - copied).ToString();
    }
}
