namespace Kanwu.Documents.Prose;

/// <summary>Puts <paramref name="Text"/> in place of a range of a document's text. An empty range inserts.</summary>
internal readonly record struct TextEdit(int Offset, int Length, string Text)
{
    public int End => Offset + Length;

    /// <summary>
    /// Whether it deletes text that has markup or nothing on both sides, which would then run together.
    /// </summary>
    public bool RemovesLoneWord(string text) =>
        Text.Length == 0
        && (Offset == 0 || char.IsAscii(text[Offset - 1]))
        && (End == text.Length || char.IsAscii(text[End]));

    /// <summary>Applies edits that are in order and do not overlap.</summary>
    public static string Apply(string text, IReadOnlyList<TextEdit> edits) =>
        edits.Count == 0
            ? text
            : string.Create(text.Length + edits.Sum(edit => edit.Text.Length - edit.Length), (text, edits), Fill);

    private static void Fill(Span<char> rest, (string Text, IReadOnlyList<TextEdit> Edits) state)
    {
        var copied = 0;
        foreach (var edit in state.Edits)
        {
            state.Text.AsSpan(copied..edit.Offset).CopyTo(rest);
            rest = rest[(edit.Offset - copied)..];
            edit.Text.CopyTo(rest);
            rest = rest[edit.Text.Length..];
            copied = edit.End;
        }

        state.Text.AsSpan(copied).CopyTo(rest);
    }
}
