using System.Text.RegularExpressions;
using Kanwu.Documents.Prose;

namespace Kanwu.Documents.Markup;

/// <summary>A reader that goes through a page once, from left to right, so that its time is linear.</summary>
internal abstract class Scanner(string text)
{
    protected MarkupPage Page { get; } = new(text);

    protected string Text => Page.Text;

    protected PassageBuilder Prose => Page.Prose;

    protected int Position { get; set; }

    protected bool AtEnd => Position >= Text.Length;

    /// <summary>The character at <see cref="Position"/>, or NUL at the end.</summary>
    protected char Current => AtEnd ? '\0' : Text[Position];

    protected bool Sees(string expected) => Text.AsSpan(Position).StartsWith(expected, StringComparison.Ordinal);

    protected void Advance(int count = 1) => Position = Math.Min(Text.Length, Position + count);

    /// <summary>
    /// Moves past a match of a pattern that starts with <c>\G</c>, and gives it, or null if there is none.
    /// </summary>
    protected Match? Take(Regex pattern)
    {
        var match = pattern.Match(Text, Position);
        Advance(match.Length);
        return match.Success ? match : null;
    }

    /// <summary>Moves past the closer of something that opened at <paramref name="start"/>.</summary>
    protected void SkipPast(string closer, int start, bool hasEscapes = false)
    {
        var opening = Text[start..Position];
        while (!AtEnd && !Sees(closer))
            Advance(hasEscapes && Current == '\\' ? 2 : 1);
        Position = AtEnd ? Page.Unclosed(start, opening) : Position + closer.Length;
    }

    protected void SkipLineComment()
    {
        var start = Position;
        Position = Lines.End(Text, Position);
        Page.Comments.Add(new SourceSpan(start, Position));
    }

    /// <summary>Moves past a line ending, which divides paragraphs if the next line is blank.</summary>
    protected void EndLine()
    {
        Position = Lines.Next(Text, Position);
        SkipSpaces();
        Prose.Break(Current is '\r' or '\n' ? RunKind.Break : RunKind.SoftBreak);
    }

    protected void SkipSpaces()
    {
        while (Current is ' ' or '\t')
            Advance();
    }

    protected void CopyCharacter() => Prose.Copy(Position, ++Position);
}
