using System.Text.RegularExpressions;

namespace Kanwu.Documents.Markup;

/// <summary>
/// What LaTeX's commands and environments do with their arguments. The arguments of any other are code.
/// </summary>
internal static partial class LatexCommands
{
    /// <summary>Their last argument is part of the sentence round them.</summary>
    public static HashSet<string> Inline { get; } =
        Names(
            "emph textbf textit textsl textsc textsf textrm textup textmd "
                + "textnormal underline uline uwave ul hl mbox fbox "
                + "text enquote alert structure CJKunderline CJKunderdot "
                + "CJKunderwave textcolor colorbox href hyperref hyperlink"
        );

    /// <summary>Their last argument is prose that stands apart.</summary>
    public static HashSet<string> Apart { get; } =
        Names(
            "part chapter section subsection subsubsection paragraph subparagraph title subtitle caption subcaption "
                + "captionof bicaption footnote footnotetext thanks marginpar "
                + "frametitle framesubtitle centerline keywords "
                + "abstract epigraph texorpdfstring hypertarget multicolumn multirow parbox makecell addcontentsline"
        );

    /// <summary>How many arguments of code come before the prose.</summary>
    public static Dictionary<string, int> CodeBeforeProse { get; } =
        new()
        {
            ["textcolor"] = 1,
            ["colorbox"] = 1,
            ["href"] = 1,
            ["hyperlink"] = 1,
            ["hypertarget"] = 1,
            ["captionof"] = 1,
            ["parbox"] = 1,
            ["multicolumn"] = 2,
            ["multirow"] = 2,
            ["addcontentsline"] = 2,
        };

    /// <summary>They take no argument, so a group after one is prose.</summary>
    public static HashSet<string> Switches { get; } =
        Names(
            "bf it em rm sf sl bfseries itshape rmfamily sffamily normalfont "
                + "songti heiti kaishu fangsong lishu youyuan "
                + "tiny scriptsize footnotesize small normalsize large Large LARGE huge Huge selectfont protect relax"
        );

    /// <summary>They start a line, and take no argument.</summary>
    public static HashSet<string> Breaks { get; } =
        Names(
            "item par newline noindent indent centering raggedright raggedleft "
                + "hline toprule midrule bottomrule maketitle "
                + "newpage clearpage tightlist quad qquad hfill"
        );

    /// <summary>They take one argument of code, so a second group is prose.</summary>
    public static HashSet<string> OneArgument { get; } =
        Names(
            "label ref eqref autoref cref pageref cite citep citet upcite "
                + "index texttt color zihao vspace hspace CJKfamily"
        );

    /// <summary>The environments that take no argument in braces.</summary>
    public static HashSet<string> Bare { get; } =
        Names(
            "document abstract center flushleft flushright quote quotation itemize enumerate description figure table"
        );

    /// <summary>The environments whose arguments are a title.</summary>
    public static HashSet<string> Titled { get; } = Names("frame block alertblock exampleblock");

    /// <summary>The commands whose arguments are surely not prose, so that the user need not hear of them.</summary>
    [GeneratedRegex(
        "(?i)label|ref|cite|include|input|import|bib|url|path|font|command|environment|theorem|def$|^let$|^set|set$"
            + "|setup|^use|class|index|gls|texttt|author|date|color|sout|^begin$|^end$"
    )]
    public static partial Regex TakesCode();

    /// <summary>The environments that hold code, mathematics, a drawing or a list of works.</summary>
    [GeneratedRegex(
        "(?i)verb|listing|minted|code|alltt|comment|filecontents|Highlighting|tikz|picture|forest|algorithmic|^asy"
            + "|^(?:equation|align|alignat|flalign|gather|multline|eqnarray|displaymath|math|thebibliography)\\*?$"
    )]
    public static partial Regex HoldsCode();

    /// <summary>A definition of an environment that holds code.</summary>
    [GeneratedRegex(
        @"\\(?:lstnewenvironment|DefineVerbatimEnvironment|newtcblisting|newminted)\s?[{\[](?<name>\w{1,64})"
    )]
    public static partial Regex DefinesCodeEnvironment();

    private static HashSet<string> Names(string names) => [.. names.Split(' ')];
}
