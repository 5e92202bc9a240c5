namespace Kanwu.Documents.Markup;

/// <summary>
/// What the directives of Docutils and Sphinx hold. Any other is taken for code, and the user is told.
/// </summary>
internal static class RestDirectives
{
    /// <summary>Both what follows the colons and the body are prose.</summary>
    public static HashSet<string> AllProse { get; } =
        Names(
            "note warning tip hint important caution danger error attention "
                + "admonition seealso todo topic sidebar rubric "
                + "centered epigraph highlights pull-quote table list-table "
                + "contents tab tab-item dropdown card grid-item-card"
        );

    /// <summary>The body is prose, and what follows the colons is a name.</summary>
    public static HashSet<string> ProseBody { get; } =
        Names(
            "figure image container compound only ifconfig hlist tabs tab-set "
                + "grid versionadded versionchanged deprecated "
                + "function class method attribute property data exception module describe option envvar object"
        );

    public static HashSet<string> Code { get; } =
        Names(
            "code code-block sourcecode literalinclude include highlight "
                + "parsed-literal doctest testcode testoutput math "
                + "raw toctree index meta role graphviz mermaid uml plot ipython "
                + "autosummary automodule autoclass autofunction"
        );

    private static HashSet<string> Names(string names) => [.. names.Split(' ')];
}
