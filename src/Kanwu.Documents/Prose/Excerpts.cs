using System.Text;

namespace Kanwu.Documents.Prose;

/// <summary>Shows prose to people, with the code in it as written and not as its stand-in.</summary>
internal static class Excerpts
{
    private const int LongestCode = 60;
    private const char Ellipsis = '…';

    public static string Of(Passage passage, int start, int end, string source)
    {
        if (!passage.Text.AsSpan(start..end).Contains(Run.StandIn))
            return passage.Text[start..end];
        var shown = new StringBuilder();
        for (var i = start; i < end; i++)
        {
            if (passage.GapAt(i) is not { } gap)
                shown.Append(passage.Text[i]);
            else if (gap.Length is 0 or > LongestCode || source.AsSpan(gap.Start..gap.End).ContainsAny('\r', '\n'))
                shown.Append(Ellipsis);
            else
                shown.Append(source, gap.Start, gap.Length);
        }

        return shown.ToString();
    }
}
