using Markdig.Parsers;
using Markdig.Syntax;

namespace Kanwu.Documents.Markup;

/// <summary>Fenced code as in MDX, where a fence may have any indent.</summary>
internal sealed class IndentedFenceParser : FencedCodeBlockParser
{
    public override BlockState TryOpen(BlockProcessor processor)
    {
        processor.RestartIndent();
        return base.TryOpen(processor);
    }

    public override BlockState TryContinue(BlockProcessor processor, Block block)
    {
        processor.RestartIndent();
        return base.TryContinue(processor, block);
    }
}
