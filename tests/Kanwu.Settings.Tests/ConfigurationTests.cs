using Kanwu.Documents;

namespace Kanwu.Settings.Tests;

public class ConfigurationTests
{
    private const string Version1 = """
        version = 1
        mode = "thorough"
        fix-mode = "precise"
        lang = "zh-Hans"
        ignore-kinds = ["particle", "pronoun"]
        exclude = ["vendor/"]
        words = ["lists/names.txt"]
        profile = "class.profile"
        """;

    private static readonly string FilePath = Path.GetFullPath("/project/kanwu.toml");

    [Fact]
    public void Version_1_is_found_from_below_with_paths_relative_to_the_file()
    {
        using var folder = new TemporaryFolder();
        folder.Write("kanwu.toml", "\uFEFF" + Version1.ReplaceLineEndings("\r\n"));
        var found = ProjectConfiguration.Load(ProjectConfiguration.Locate(folder["deep/down"])!);
        Assert.Equal(
            (Mode.Thorough, Mode.Precise, MessageLanguage.SimplifiedChinese),
            (found.Mode, found.FixMode, found.Language)
        );
        Assert.Equal([FindingKind.Particle, FindingKind.Pronoun], found.IgnoredKinds);
        Assert.Equal(["vendor/"], found.Excludes);
        Assert.Equal(
            [folder["kanwu.toml"], folder["class.profile"], Path.GetFullPath(folder["lists/names.txt"])],
            found.Files
        );
    }

    [Theory]
    [InlineData("\n\nmodes = 'precise'", "line 3: unknown key 'modes'")]
    [InlineData("mode.x = 'precise'", "line 1: unknown key 'mode.x'")]
    [InlineData("\n[check]\nmode = 'precise'", "line 2: unknown table 'check'")]
    [InlineData("mode = 'fast'", "line 1: unknown mode 'fast'")]
    [InlineData("words = [1]", "line 1: 'words' takes text")]
    [InlineData("\nmode = precise", "line 2: not valid TOML")]
    [InlineData("mode = 'precise'\nmode = 'precise'", "line 2: not valid TOML")]
    [InlineData("version = '1'", "line 1: 'version' takes a whole number")]
    [InlineData("effort = 'slow'", "line 1: unknown effort 'slow'; use one of fast, deep")]
    [InlineData("[types]\n'*.wiki' = 'wiki'", "line 2: unknown type 'wiki'")]
    [InlineData("[types]\n'*.wiki' = 1", "line 2: a type is an extension")]
    [InlineData("[types]\n'*.wiki' = 'md'\nwords = ['a.txt']", "line 3: 'words' must stand above [types]")]
    [InlineData("novelty = true\nversion = 2", "line 2: this Kanwu reads version 1")]
    public void A_mistake_is_named_with_its_line(string text, string message) =>
        Assert.StartsWith(
            message,
            Assert.Throws<KanwuException>(() => ConfigurationParser.Parse(text, FilePath)).Message,
            StringComparison.Ordinal
        );

    [Theory]
    [InlineData("", null)]
    [InlineData("effort = 'fast'", "fast")]
    [InlineData("effort = 'deep'", "deep")]
    public void Effort_is_null_unless_it_is_set(string text, string? name) =>
        Assert.Equal(
            name,
            ConfigurationParser.Parse(text, FilePath).Effort is { } effort ? SettingNames.Of(effort) : null
        );

    [Theory]
    [InlineData("a.wiki", FileFormat.Markdown)]
    [InlineData("deep/down/a.wiki", FileFormat.Markdown)]
    [InlineData("pages/old/a.wiki", FileFormat.Html)]
    [InlineData("a.md", null)]
    public void The_last_pattern_of_types_that_matches_decides(string path, FileFormat? format)
    {
        var configuration = ConfigurationParser.Parse("[types]\n'*.wiki' = 'md'\n'pages/' = '.html'", FilePath);
        Assert.Equal(format, configuration.TypeOf(path));
        Assert.Equal(format, configuration.TypeOf(Path.GetFullPath(path, Path.GetDirectoryName(FilePath)!)));
    }

    [Fact]
    public void Endless_nesting_is_refused() =>
        Assert.Throws<KanwuException>(() => ConfigurationParser.Parse($"words = {new string('[', 100_000)}", FilePath));

    [Fact]
    public void Every_mode_kind_and_language_has_its_name()
    {
        Assert.Equal(Enum.GetNames<Mode>(), SettingNames.Modes, StringComparer.OrdinalIgnoreCase);
        Assert.Equal(Enum.GetNames<FindingKind>(), SettingNames.Kinds, StringComparer.OrdinalIgnoreCase);
        Assert.Equal(Enum.GetValues<MessageLanguage>(), SettingNames.Languages.Select(SettingNames.ParseLanguage));
    }

    [Fact]
    public void A_damaged_file_is_read_or_refused()
    {
        string[] pieces =
        [
            "[",
            "]]",
            "{",
            "\"",
            "'''",
            "\\u0000",
            "\\U99999999",
            "=",
            ".",
            "\n",
            "1979-13-45T99:00",
            "9999999999999999999999",
        ];
        var random = new Random(5);
        for (var round = 0; round < Fuzzing.Rounds(1000); round++)
        {
            var text = Fuzzing.Damage(Version1, pieces, random);
            var failure = Record.Exception(() => ConfigurationParser.Parse(text, FilePath));
            Assert.True(failure is null or KanwuException, $"{text}: {failure}");
        }
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_pattern_ignores_letter_case_where_the_system_does(bool ignoresCase) =>
        Assert.Equal(ignoresCase, new PathPattern("docs/Old/", ignoresCase).Covers(["Docs", "old", "a.md"]));
}
