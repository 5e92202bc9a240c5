using Kanwu.Documents.Formats;
using Kanwu.Documents.Prose;
using YamlDotNet.Core;
using YamlDotNet.Core.Events;

namespace Kanwu.Documents.Data;

/// <summary>YAML: the values that are text, less those whose keys mark them as names.</summary>
internal sealed class YamlText : NamedStrings
{
    private const int LongestPath = 512;

    private readonly Dictionary<int, ScalarStyle> stylesByStart = [];
    private readonly FieldFilter filter;
    private readonly int origin;

    public YamlText(string text, FieldFilter filter)
        : base(text)
    {
        Limits.RequireMarkupLength(text);
        this.filter = filter;
        origin = text.StartsWith('\uFEFF') ? 1 : 0;

        // A project's folders hold much YAML that has no Chinese, and not all of it is valid.
        if (!filter.IsChosen && !Han.IsIn(text) && !text.Contains(@"\u", StringComparison.Ordinal))
            return;
        try
        {
            Read(new Parser(new StringReader(text[origin..])));
        }
        catch (Exception exception) when (exception is YamlException or InvalidOperationException or ArgumentException)
        {
            var fault = exception is YamlException known ? $"line {known.Start.Line}" : "the file";
            if (!text.Contains("{{", StringComparison.Ordinal) && !text.Contains("{%", StringComparison.Ordinal))
                throw new KanwuException($"{fault} is not valid YAML", exception);
            Pieces.Clear();
            Omission = $"this template was not checked, because {fault} is not valid YAML";
            return;
        }

        filter.RequireAllSeen();
    }

    public override string? Omission { get; }

    public override TextEdit Escape(TextEdit edit) =>
        StyleAt(edit.Offset) switch
        {
            ScalarStyle.DoubleQuoted => Backslashes.Escape(Text, edit),
            ScalarStyle.SingleQuoted => edit with { Text = edit.Text.Replace("'", "''") },
            _ => edit,
        };

    public override string? Obstacle(TextEdit edit)
    {
        var syntax = StyleAt(edit.Offset) switch
        {
            ScalarStyle.Plain => "\r\n:#,[]{}&*!|>'\"%@`-?",
            ScalarStyle.DoubleQuoted => "",
            _ => "\r\n",
        };
        var changes = edit.Text.AsSpan().ContainsAny(syntax) || edit.RemovesLoneWord(Text);
        return changes ? "the correction would change the structure of the YAML" : null;
    }

    public override bool IsComment(int offset) => base.IsComment(offset) && !(offset < PieceAt(offset)?.Span.End);

    protected override void Add(PassageBuilder prose, SourceSpan span)
    {
        var style = stylesByStart[span.Start];
        var inFence = false;
        foreach (var line in Lines.Of(Text, span.Start, span.End))
        {
            var content = Text.AsSpan(line.Start..line.End).TrimStart(" \t");
            var isFence = content.StartsWith("```", StringComparison.Ordinal);
            inFence ^= isFence;
            if (inFence || isFence || content.IsEmpty)
                prose.Break();
            else
                AddLine(prose, line with { Start = line.End - content.Length }, style);
            prose.Break(style == ScalarStyle.Literal ? RunKind.LineEnd : RunKind.SoftBreak);
        }
    }

    /// <summary>Long values are often Markdown, so what stands between backticks is code.</summary>
    private void AddLine(PassageBuilder prose, SourceSpan line, ScalarStyle style)
    {
        var start = line.Start;
        while (
            Text.IndexOf('`', start, line.End - start) is >= 0 and var opening
            && Text.IndexOf('`', opening + 1, line.End - opening - 1) is >= 0 and var closing
        )
        {
            AddUpTo(opening);
            prose.Gap(opening, start = closing + 1);
        }

        AddUpTo(line.End);

        void AddUpTo(int end)
        {
            if (style == ScalarStyle.DoubleQuoted)
                Backslashes.Copy(prose, Text, new SourceSpan(start, end));
            else
                prose.Copy(start, end);
        }
    }

    private ScalarStyle StyleAt(int offset) => stylesByStart[PieceAt(offset)!.Value.Span.Start];

    private void Read(Parser parser)
    {
        parser.Consume<StreamStart>();
        while (parser.TryConsume<DocumentStart>(out _))
        {
            ReadValue(parser, path: "", depth: 0);
            parser.Consume<DocumentEnd>();
        }
    }

    /// <summary>Reads one node. A null path means that it is a key, or part of one.</summary>
    private void ReadValue(Parser parser, string? path, int depth)
    {
        Limits.RequireDepth(depth);
        if (parser.TryConsume<SequenceStart>(out _))
        {
            while (!parser.TryConsume<SequenceEnd>(out _))
                ReadValue(parser, path, depth + 1);
        }
        else if (parser.TryConsume<MappingStart>(out _))
        {
            while (!parser.TryConsume<MappingEnd>(out _))
                ReadPair(parser, path, depth + 1);
        }
        else if (!parser.TryConsume<AnchorAlias>(out _))
        {
            AddScalar(parser.Consume<Scalar>(), path);
        }
    }

    private void ReadPair(Parser parser, string? parent, int depth)
    {
        var key = parser.Accept<Scalar>(out var scalar) ? scalar.Value : "?";
        ReadValue(parser, null, depth);
        var path = parent is "" ? key : $"{parent}.{key}";
        ReadValue(parser, parent is null ? null : path[Math.Max(0, path.Length - LongestPath)..], depth);
    }

    /// <summary>A tag such as <c>!Ref</c> or <c>!include</c> makes a value a name.</summary>
    private void AddScalar(Scalar scalar, string? path)
    {
        if (path is null || !filter.Picks(path) || scalar.Value.Length == 0)
            return;
        var isText = scalar.Tag.IsEmpty || scalar.Tag.Value == "tag:yaml.org,2002:str";
        if (!isText || (!filter.IsChosen && IdentifierKeys.Contains(path)))
            return;
        var span = ContentOf(scalar);
        if (span.Length > 0 && stylesByStart.TryAdd(span.Start, scalar.Style))
            Pieces.Add(new Piece(span, path));
    }

    /// <summary>A scalar's source without its anchor, tag, quotes or block header.</summary>
    private SourceSpan ContentOf(Scalar scalar)
    {
        var end = (int)Math.Min(Text.Length, origin + scalar.End.Index);
        var start = (int)Math.Min(end, origin + scalar.Start.Index);
        while (start < end && Text[start] is '&' or '!' or '#')
        {
            var rest = Text.AsSpan(start..end);
            var length = rest[0] == '#' ? rest.IndexOfAny('\r', '\n') : rest.IndexOfAny(" \t\r\n");
            start = length < 0 ? end : end - rest[length..].TrimStart().Length;
        }

        return scalar.Style switch
        {
            ScalarStyle.SingleQuoted or ScalarStyle.DoubleQuoted => new SourceSpan(start + 1, end - 1),
            ScalarStyle.Literal or ScalarStyle.Folded => new SourceSpan(Lines.End(Text, start, end), end),
            _ => new SourceSpan(start, end),
        };
    }
}
