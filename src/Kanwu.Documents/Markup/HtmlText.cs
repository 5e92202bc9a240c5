using Kanwu.Documents.Formats;
using Kanwu.Documents.Prose;

namespace Kanwu.Documents.Markup;

/// <summary>A web page or a site's template: its text and the attributes that people read.</summary>
internal sealed class HtmlText(string text) : MarkupText(Read(text), syntax: "")
{
    public override TextEdit Escape(TextEdit edit) => Entities.Escape(Text, edit);

    private static MarkupPage Read(string text)
    {
        var page = new MarkupPage(text);
        var bodyStart = FrontMatter.Read(text, page.Prose);
        var reader = new HtmlReader(page);
        reader.Read(bodyStart, text.Length);
        reader.Finish();
        new TemplateTags(page).Hide(new SourceRanges(page.Comments));
        return page;
    }
}
