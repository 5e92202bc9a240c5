using Kanwu.Documents;
using Kanwu.Documents.Links;

namespace Kanwu.Settings;

/// <summary>The settings of one kanwu.toml. A null or empty member was not set; paths are absolute.</summary>
internal sealed record ProjectConfiguration
{
    public const string FileName = ProjectRoot.ConfigurationName;

    /// <summary>The word list that <c>kanwu init</c> makes beside the file.</summary>
    public const string DefaultWordListName = "kanwu-words.txt";

    /// <summary>What applies where there is no file.</summary>
    public static ProjectConfiguration None { get; } = new();

    /// <summary>The file that was read; null for <see cref="None"/>.</summary>
    public string? FilePath { get; init; }

    public Mode? Mode { get; init; }

    /// <summary>The mode for corrections that are applied unread, when it differs from <see cref="Mode"/>.</summary>
    public Mode? FixMode { get; init; }

    public Effort? Effort { get; init; }

    public MessageLanguage? Language { get; init; }

    public IReadOnlyList<FindingKind> IgnoredKinds { get; init; } = [];

    /// <summary>Patterns as in .gitignore, relative to the file's folder.</summary>
    public IReadOnlyList<string> Excludes { get; init; } = [];

    public IReadOnlyList<string> WordFiles { get; init; } = [];

    public string? ProfileFile { get; init; }

    /// <summary>The findings that <c>check</c> and <c>fix</c> pass over.</summary>
    public string? BaselineFile { get; init; }

    /// <summary>
    /// The formats of files that their extensions do not tell. The last pattern that matches decides.
    /// </summary>
    public IReadOnlyList<(PathPattern Pattern, FileFormat Format)> Types { get; init; } = [];

    /// <summary>Every file whose change alters the result of <see cref="Apply"/>.</summary>
    public IEnumerable<string> Files => new[] { FilePath, ProfileFile }.OfType<string>().Concat(WordFiles);

    /// <summary>The nearest kanwu.toml in a folder or above it, or null.</summary>
    public static string? Locate(string folder) => ProjectRoot.ConfigurationFor(folder);

    /// <exception cref="KanwuException">The file is unreadable or wrong; the message names the line.</exception>
    public static ProjectConfiguration Load(string path) =>
        SettingsFile.Read(path, text => ConfigurationParser.Parse(text, Path.GetFullPath(path)));

    /// <summary>The format that <c>[types]</c> gives a file, or null if no pattern matches.</summary>
    /// <param name="path">A full path, or one from the folder of kanwu.toml, such as an upload's bare name.</param>
    public FileFormat? TypeOf(string path)
    {
        if (Types.Count == 0)
            return null;
        var relative = Path.IsPathRooted(path) ? Path.GetRelativePath(Path.GetDirectoryName(FilePath)!, path) : path;
        var names = relative.Split(Path.DirectorySeparatorChar, Path.AltDirectorySeparatorChar);
        return Types.LastOrDefault(type => type.Pattern.Covers(names)) is (not null, var format) ? format : null;
    }

    /// <summary>The checker with these settings over its own. Reads the word lists and the profile.</summary>
    /// <remarks><paramref name="encoding"/> is for a word list whose own cannot be told.</remarks>
    public Checker Apply(Checker checker, string? encoding = null) =>
        checker.With(
            checker.Options with
            {
                Mode = Mode ?? checker.Options.Mode,
                Language = Language ?? checker.Options.Language,
                IgnoredKinds = [.. checker.Options.IgnoredKinds, .. IgnoredKinds],
                Words = checker.Options.Words.Combine(SettingsFile.ReadWords(WordFiles, encoding)),
                Profile = ProfileFile is null ? checker.Options.Profile : SettingsFile.Read(ProfileFile, Profile.Parse),
            }
        );
}
