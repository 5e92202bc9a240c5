using System.Text.RegularExpressions;
using Markdig.Parsers;
using Markdig.Syntax;

namespace Kanwu.Documents.Markup;

/// <summary>
/// MkDocs's <c>!!! note</c>, <c>??? note</c> and <c>=== "Tab"</c>, whose indented bodies are not code.
/// </summary>
internal sealed partial class AdmonitionParser : BlockParser
{
    private const int MarkerLength = 3;

    public AdmonitionParser() => OpeningCharacters = ['!', '?', '='];

    public override BlockState TryOpen(BlockProcessor processor)
    {
        if (processor.IsCodeIndent || !Marker().IsMatch(processor.Line.AsSpan()))
            return BlockState.None;
        processor.NewBlocks.Push(new Admonition(this) { Column = processor.Column });
        processor.GoToColumn(processor.Column + MarkerLength);
        return BlockState.Continue;
    }

    public override BlockState TryContinue(BlockProcessor processor, Block block)
    {
        if (processor.IsBlankLine)
            return BlockState.Continue;
        if (!processor.IsCodeIndent)
            return BlockState.None;
        processor.GoToCodeIndent();
        return BlockState.Continue;
    }

    [GeneratedRegex("""^(?:(?:!!!|\?\?\?\+?) ?\w|===[+!]{0,2} ")""")]
    private static partial Regex Marker();

    private sealed class Admonition(BlockParser parser) : ContainerBlock(parser);
}
