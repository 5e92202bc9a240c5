using System.Text;
using System.Xml.Linq;
using Kanwu.Documents.Prose;

namespace Kanwu.Documents.Office.Word;

/// <summary>Reads the runs of one paragraph. Whatever in a run is not known to be unseen leaves a gap.</summary>
internal sealed class WordRuns(XElement paragraph, WordStyles styles)
{
    private const string InField = "it stands in a field, such as a phonetic guide: correct it in Word";
    private const string InSymbol = "Word stores it as a symbol: correct it in Word";
    private const string InBoundControl = "Word fills this control from the document's properties: correct it in Word";

    private static readonly HashSet<string> Unseen =
    [
        "rPr",
        "lastRenderedPageBreak",
        "softHyphen",
        "commentReference",
        "annotationRef",
        "delInstrText",
        "footnoteReference",
        "endnoteReference",
        "footnoteRef",
        "endnoteRef",
        "separator",
        "continuationSeparator",
    ];

    private readonly List<WordContent> contents = [];
    private readonly string? paragraphStyle = paragraph.Child("pPr")?.Child("pStyle")?.Setting("val");

    /// <summary>The fields that are open, each with its code and the number of contents before it.</summary>
    private readonly Stack<(StringBuilder Code, int Start)> fields = [];

    public List<WordContent> Read()
    {
        ReadChildren(
            paragraph,
            new WordContent { Reason = paragraph.Ancestors().Any(IsBound) ? InBoundControl : null }
        );
        return contents;
    }

    private static bool IsBound(XElement element) =>
        element.Is("sdt") && element.Child("sdtPr")?.Child("dataBinding") is not null;

    /// <summary>A floating picture or text box takes no room in its sentence.</summary>
    private static bool Floats(XElement graphic) =>
        graphic.Child("anchor") is not null
        || graphic
            .Elements()
            .Any(shape => shape.Setting("style")?.Contains("position:absolute", StringComparison.Ordinal) == true);

    /// <param name="parent">The paragraph, or something that wraps runs.</param>
    /// <param name="around">What the wrappers so far say of the text in them.</param>
    private void ReadChildren(XElement parent, WordContent around)
    {
        foreach (var child in parent.Elements())
        {
            switch (child.Name.LocalName)
            {
                case "r":
                    ReadRun(child, around);
                    break;
                case "ins" or "moveTo":
                    ReadChildren(child, around with { Inserted = true });
                    break;
                case "del" or "moveFrom":
                    ReadChildren(child, around with { Deleted = true });
                    break;
                case "oMath" or "oMathPara":
                    AddMark(DrawnText.Object, around);
                    PassOver(child, "equations", around);
                    break;
                case "fldSimple":
                    var start = contents.Count;
                    ReadChildren(child, around);
                    EndField(child.Setting("instr") ?? "", start, around);
                    break;
                case not ("p" or "pPr" or "sdtPr" or "Fallback"):
                    ReadChildren(child, IsBound(child) ? around with { Reason = InBoundControl } : around);
                    break;
            }
        }
    }

    /// <summary>A reader sees past struck and hidden text, so the text on its two sides joins.</summary>
    private void ReadRun(XElement run, WordContent around)
    {
        var isHidden = styles.IsHidden(run, paragraphStyle);
        var isSeen = !isHidden && !styles.IsStruck(run, paragraphStyle);
        foreach (var child in run.Elements())
        {
            if (child.Is("instrText") && fields.TryPeek(out var field))
                field.Code.Append(child.Value);
            else if (child.Is("fldChar"))
                ReadFieldMark(child, isSeen ? around : around with { Deleted = true });
            else if (isSeen)
                ReadInRun(child, around);
            else if (isHidden && child.Is("t"))
                PassOver(child, "hidden text", around);
        }
    }

    private void ReadInRun(XElement child, WordContent around)
    {
        switch (child.Name.LocalName)
        {
            case "t" when child.Parent.Is("r") && !child.HasElements:
                contents.Add(around with { Text = child.Value, Element = child });
                break;
            case "delText":
                contents.Add(around with { Text = child.Value, Deleted = true });
                break;
            case "tab" or "ptab":
                AddMark('\t', around);
                break;
            case "br" or "cr":
                AddMark('\n', around);
                break;
            case "noBreakHyphen":
                AddMark('-', around);
                break;
            case "ruby":
                ReadChildren(child.Child("rubyBase") ?? new XElement("none"), around);
                break;
            case "AlternateContent":
                ReadAlternatives(child, around);
                break;
            case var name when name != "instrText" && !Unseen.Contains(name) && !Floats(child):
                AddMark(DrawnText.Object, around);
                break;
        }
    }

    /// <summary>Word saves ① and emoji as a symbol, with their text only in the copy for older readers.</summary>
    private void ReadAlternatives(XElement alternatives, WordContent around)
    {
        var text = string.Concat(
            alternatives.Children("Fallback").SelectMany(older => older.Children("t")).Select(t => t.Value)
        );
        if (text.Length > 0)
        {
            contents.Add(around with { Text = text, Reason = InSymbol });
            return;
        }

        foreach (var child in alternatives.Child("Choice")?.Elements() ?? [])
            ReadInRun(child, around);
    }

    private void ReadFieldMark(XElement mark, WordContent around)
    {
        var type = mark.Setting("fldCharType");
        if (type == "begin")
            fields.Push((new StringBuilder(), contents.Count));
        else if (type == "end" && fields.TryPop(out var field))
            EndField(field.Code.ToString(), field.Start, around);
    }

    private void EndField(string code, int start, WordContent around)
    {
        var hasResult = contents.Count > start;
        if (hasResult || FieldCodes.IsUnseen(code))
            return;
        if (FieldCodes.BaseText(code) is { } text)
            contents.Add(around with { Text = text, Reason = InField });
        else
            AddMark(DrawnText.Object, around);
    }

    private void AddMark(char mark, WordContent around) =>
        contents.Add(around with { Text = mark.ToString(), Kind = WordContentKind.Mark });

    private void PassOver(XElement element, string what, WordContent around)
    {
        if (Han.IsIn(element.Value))
            contents.Add(around with { Text = "", Kind = WordContentKind.PassedOver, Reason = what });
    }
}
