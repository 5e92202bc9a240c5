namespace Kanwu.Documents.Prose;

/// <summary>
/// Turns a replacement of prose into edits of its source that leave the markup between its characters alone.
/// </summary>
internal static class SourceEdits
{
    /// <param name="original">The prose to replace.</param>
    /// <param name="replacement">What it should say.</param>
    /// <param name="sources">The source of each code unit of <paramref name="original"/>.</param>
    public static List<TextEdit> For(string original, string replacement, SourceSpan[] sources)
    {
        var written = Units(original, sources);
        var meant = CodePoints(replacement);
        var shorter = Math.Min(written.Count, meant.Count);
        var (prefix, suffix) = (0, 0);
        while (prefix < shorter && written[prefix].Text == meant[prefix])
            prefix++;
        while (prefix + suffix < shorter && written[^(suffix + 1)].Text == meant[^(suffix + 1)])
            suffix++;

        var edits = new List<TextEdit>();
        var (writtenEnd, meantEnd) = (written.Count - suffix, meant.Count - suffix);
        for (var i = prefix; i < writtenEnd; i++)
        {
            var text = i < meantEnd ? meant[i] : "";
            if (text != written[i].Text)
                Add(edits, new TextEdit(written[i].Source.Start, written[i].Source.Length, text));
        }

        if (meantEnd > writtenEnd)
        {
            var offset = writtenEnd > 0 ? written[writtenEnd - 1].Source.End : written[0].Source.Start;
            Add(edits, new TextEdit(offset, 0, string.Concat(meant[writtenEnd..meantEnd])));
        }

        return edits;
    }

    private static void Add(List<TextEdit> edits, TextEdit edit)
    {
        if (edits.Count > 0 && edits[^1].End == edit.Offset)
            edits[^1] = new TextEdit(edits[^1].Offset, edits[^1].Length + edit.Length, edits[^1].Text + edit.Text);
        else
            edits.Add(edit);
    }

    /// <summary>The pieces that can be replaced singly: a code point, or all that one escape stands for.</summary>
    private static List<(string Text, SourceSpan Source)> Units(string text, SourceSpan[] sources)
    {
        var units = new List<(string, SourceSpan)>();
        for (int start = 0, end = 1; end <= text.Length; end++)
        {
            if (
                end < text.Length
                && (char.IsSurrogatePair(text[end - 1], text[end]) || sources[end] == sources[end - 1])
            )
                continue;
            units.Add((text[start..end], new SourceSpan(sources[start].Start, sources[end - 1].End)));
            start = end;
        }

        return units;
    }

    private static List<string> CodePoints(string text) => [.. text.EnumerateRunes().Select(rune => rune.ToString())];
}
