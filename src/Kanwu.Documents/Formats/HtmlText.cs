using Kanwu.Documents.Prose;

namespace Kanwu.Documents.Formats;

/// <summary>A web page: its text and the attributes that people read.</summary>
internal sealed class HtmlText : MarkupText
{
    public HtmlText(string text)
        : base(text)
    {
        var prose = new PassageBuilder(text);
        var reader = new HtmlReader(text, prose);
        reader.Read(0, text.Length);
        reader.Finish();
        Prose = prose.Take();
        Comments = reader.Comments;
    }

    public override TextEdit Escape(TextEdit edit) => Entities.Escape(Text, edit);
}
