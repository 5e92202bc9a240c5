using Kanwu.Documents.Formats;
using Kanwu.Documents.Prose;

namespace Kanwu.Documents.Data;

/// <summary>
/// A gettext catalogue: the translations. A <c>msgid</c> is a key, and the entry without one is the header.
/// </summary>
internal sealed class PoText : NamedStrings
{
    private const int LongestName = 200;

    public PoText(string text, FieldFilter filter)
        : base(text)
    {
        var (keyword, id, number) = ("", "", 0);
        foreach (var line in Lines.Of(text))
        {
            number++;
            var content = text.AsSpan(line.Start..line.End);
            if (content.TrimStart('\uFEFF').TrimStart() is [] or ['#', ..])
                continue;
            var (opening, closing) = (content.IndexOf('"'), content.LastIndexOf('"'));
            var word = content[..Math.Max(0, opening)].TrimStart('\uFEFF').Trim();
            if (
                opening == closing
                || !(word.IsEmpty || word.StartsWith("msg", StringComparison.Ordinal) || word is "domain")
            )
                throw new KanwuException($"line {number} is not valid in a gettext catalogue");

            keyword = word.IsEmpty ? keyword : word.ToString();
            var span = new SourceSpan(line.Start + opening + 1, line.Start + closing);
            if (keyword == "msgid" && (!word.IsEmpty || id.Length < LongestName))
                id = (word.IsEmpty ? id : "") + text[span.Start..span.End];
            else if (keyword.StartsWith("msgstr", StringComparison.Ordinal) && id.Length > 0 && filter.Picks(id))
                Pieces.Add(new Piece(span, id, Continues: word.IsEmpty));
        }

        filter.RequireAllSeen();
    }

    public override TextEdit Escape(TextEdit edit) => Backslashes.Escape(Text, edit);

    /// <summary>Comments stand above an entry, so one speaks of all of it.</summary>
    public override int EndOfNextLine(int lineEnd) => EndOfNextBlock(lineEnd);

    public override bool IsComment(int offset) =>
        base.IsComment(offset) || Text.AsSpan(0, offset).EndsWith("#. ", StringComparison.Ordinal);

    protected override void Add(PassageBuilder prose, SourceSpan span) => Backslashes.Copy(prose, Text, span);
}
