using System.Text.RegularExpressions;

namespace Kanwu.Documents.Formats;

/// <summary>
/// Tells the keys whose values name something, such as an id, a tag or a file, from those that hold prose.
/// </summary>
internal static partial class IdentifierKeys
{
    private static readonly HashSet<string> LastWords = new(
        (
            "id ids uid identifier slug key ref anchor alias aliases layout template class parent "
            + "tag tags category categories series collection taxonomies "
            + "url urls uri href src link permalink redirect redirects path paths file files filename dir folder "
            + "cover image images img icon logo thumbnail banner avatar bibliography csl include includes "
            + "run script command cmd regex pattern font mainfont CJKmainfont password"
        ).Split(' '),
        StringComparer.OrdinalIgnoreCase
    );

    /// <summary>Judges by the last word, so that <c>cover_image</c> is one and <c>imageCaption</c> is not.</summary>
    public static bool Contains(string key)
    {
        var name = key.Trim(' ', '"', '\'');
        return LastWords.Contains(name) || LastWords.Contains(LastWord().Match(name).Value) || Phrase().IsMatch(name);
    }

    [GeneratedRegex("^redirect_|file[_-]?name$", RegexOptions.IgnoreCase)]
    private static partial Regex Phrase();

    [GeneratedRegex("(?:[A-Z]?[a-z]+|[A-Z]+)$", RegexOptions.RightToLeft)]
    private static partial Regex LastWord();
}
