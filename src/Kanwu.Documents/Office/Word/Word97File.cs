using System.Text;
using Kanwu.Documents.Formats;
using Kanwu.Documents.Prose;

namespace Kanwu.Documents.Office.Word;

/// <summary>A Word 97–2003 document, read as it would be with its tracked changes accepted.</summary>
internal sealed class Word97File : Source
{
    public const string WhyReadOnly = "a Word 97–2003 file cannot be corrected: save it as .docx";

    // What the control characters of the text stand for.
    private const char NoteMark = '\u0002';
    private const char CommentMark = '\u0005';
    private const char CellEnd = '\u0007';
    private const char FloatingShape = '\u0008';
    private const char LineBreak = '\u000B';
    private const char PageBreak = '\u000C';
    private const char FieldStart = '\u0013';
    private const char FieldResult = '\u0014';
    private const char FieldEnd = '\u0015';
    private const char OptionalHyphen = '\u001F';

    private readonly DrawnText drawn = new();

    public Word97File(byte[] bytes)
    {
        var streams = Word97Streams.Open(bytes);
        foreach (var (story, text) in streams.Stories)
            Draw(story, WithoutFieldCodes(text));
        if (streams.HidesChinese)
            drawn.PassOver("hidden text");
    }

    public override string Text => drawn.Text;

    public override string? Omission => drawn.Omission;

    public override IEnumerable<Passage> Passages() => [drawn.Prose()];

    public override Place? PlaceOf(int offset) => drawn.PlaceOf(offset);

    /// <summary>A field is its code, and then perhaps a result. Fields nest.</summary>
    private static string WithoutFieldCodes(string text)
    {
        var shown = new StringBuilder(text.Length);
        var open = new Stack<(int Start, bool HasResult)>();
        foreach (var character in text)
        {
            if (character == FieldStart)
            {
                open.Push((shown.Length, false));
                Limits.RequireDepth(open.Count);
            }
            else if (character is not (FieldResult or FieldEnd))
            {
                shown.Append(character);
            }
            else if (open.TryPop(out var field))
            {
                var code = field.HasResult ? null : shown.ToString(field.Start, shown.Length - field.Start);
                shown.Length -= code?.Length ?? 0;
                if (character == FieldResult)
                    open.Push((field.Start, true));
                else if (code is not null && !FieldCodes.IsUnseen(code))
                    shown.Append(FieldCodes.BaseText(code) ?? $"{DrawnText.Object}");
            }
        }

        return shown.ToString();
    }

    private void Draw(string? story, string text)
    {
        foreach (var paragraph in text.TrimEnd('\r').Split('\r', CellEnd, PageBreak))
        {
            drawn.StartParagraph(story);
            foreach (
                var character in paragraph.Where(c =>
                    c is not (NoteMark or CommentMark or FloatingShape or OptionalHyphen)
                )
            )
            {
                if (character >= ' ' && character != DrawnText.Object)
                    drawn.Add(character.ToString());
                else
                    drawn.AddMark(
                        character switch
                        {
                            '\t' => '\t',
                            LineBreak => '\n',
                            _ => DrawnText.Object,
                        }
                    );
            }

            drawn.EndParagraph();
        }
    }
}
