namespace Kanwu.Documents.Prose;

/// <summary>A range of UTF-16 code units, with <paramref name="End"/> just past it.</summary>
internal readonly record struct SourceSpan(int Start, int End)
{
    public int Length => End - Start;
}
