namespace Kanwu.Settings;

/// <summary>A pattern as on a line of .gitignore. A malformed one matches nothing, as in git.</summary>
/// <remarks>The tests compare it with git itself, on cases that MAB.DotIgnore gets wrong.</remarks>
internal sealed class PathPattern
{
    private const string AnyFolders = "**";

    private readonly string[] segments;
    private readonly bool foldersOnly;
    private readonly bool ignoresCase;

    public PathPattern(string line, bool ignoresCase)
    {
        this.ignoresCase = ignoresCase;
        line = Folded(line);
        var pattern = line.TrimEnd(' ');
        if (pattern.EndsWith('\\') && pattern != line)
            pattern += ' ';
        Includes = pattern.StartsWith('!');
        foldersOnly = pattern.EndsWith('/');
        pattern = pattern[(Includes ? 1 : 0)..].TrimEnd('/');

        // Without a slash it matches at any depth, and a closing ** matches what is inside a folder but not the folder.
        segments = pattern.Contains('/') ? pattern.TrimStart('/').Split('/') : [AnyFolders, pattern];
        if (segments[^1] == AnyFolders)
            segments = [.. segments, "*"];
    }

    /// <summary>Whether it starts with !, and so takes back an earlier pattern.</summary>
    public bool Includes { get; }

    /// <param name="path">The names from the pattern's folder down to an entry.</param>
    /// <param name="isFolder">Whether that entry is a folder.</param>
    public bool Matches(string[] path, bool isFolder) => (isFolder || !foldersOnly) && PathMatches(path);

    /// <summary>Whether it matches the file at the end of a path, or one of the folders on the way.</summary>
    public bool Covers(string[] path) =>
        Enumerable.Range(1, path.Length).Any(length => Matches(path[..length], isFolder: length < path.Length));

    private string Folded(string text) => ignoresCase ? text.ToLowerInvariant() : text;

    private bool PathMatches(string[] path) =>
        Matches(
            segments.Length,
            path.Length,
            at => segments[at] == AnyFolders,
            (at, name) => NameMatches(segments[at], Folded(path[name])) ? at + 1 : -1
        );

    private static bool NameMatches(string glob, string name) =>
        Matches(glob.Length, name.Length, at => glob[at] == '*', (at, index) => Step(glob, at, name[index]));

    /// <summary>
    /// Wildcard matching that goes back only to the last wildcard, so that no pattern takes exponential time.
    /// </summary>
    /// <remarks>
    /// <paramref name="step"/> matches one item at a place in the pattern, and gives the next place or -1.
    /// </remarks>
    private static bool Matches(int patternLength, int itemCount, Func<int, bool> isWildcard, Func<int, int, int> step)
    {
        var (at, item, afterWildcard, resumeAt) = (0, 0, -1, 0);
        while (true)
        {
            if (at < patternLength && isWildcard(at))
                (afterWildcard, resumeAt) = (++at, item);
            else if (item == itemCount)
                return at == patternLength;
            else if (at < patternLength && step(at, item) is >= 0 and var next)
                (at, item) = (next, item + 1);
            else if (afterWildcard >= 0)
                (at, item) = (afterWildcard, ++resumeAt);
            else
                return false;
        }
    }

    private static int Step(string glob, int at, char character) =>
        glob[at] switch
        {
            '?' => at + 1,
            '[' => StepOverSet(glob, at + 1, character),
            '\\' => at + 1 < glob.Length && glob[at + 1] == character ? at + 2 : -1,
            var literal => literal == character ? at + 1 : -1,
        };

    private static int StepOverSet(string glob, int at, char character)
    {
        var negated = at < glob.Length && glob[at] is '!' or '^';
        var first = negated ? at + 1 : at;
        var end = first < glob.Length ? glob.IndexOf(']', first + 1) : -1;
        var found = false;
        for (var i = first; i < end; i++)
        {
            var low = glob[i];
            var high = i + 2 < end && glob[i + 1] == '-' ? glob[i += 2] : low;
            found |= character >= low && character <= high;
        }

        return end >= 0 && found != negated ? end + 1 : -1;
    }
}
