using Tomlyn.Parsing;
using Tomlyn.Syntax;

namespace Kanwu.Documents.Configuration;

/// <summary>Reads kanwu.toml. Apart from <see cref="ProjectConfiguration"/>, so that Tomlyn loads only when there is a file.</summary>
internal static class ConfigurationParser
{
    private const int Version = 1;
    private const string Keys = "mode, fix-mode, lang, ignore-kinds, exclude, words, profile, version";

    public static ProjectConfiguration Parse(string text, string path)
    {
        var document = ParseSyntax(text);
        var configuration = new ProjectConfiguration { FilePath = path };

        // A newer file's version says more than the first of its unknown keys.
        foreach (var pair in document.KeyValues.OrderBy(pair => NameOf(pair.Key!) != "version"))
        {
            try
            {
                configuration = With(configuration, NameOf(pair.Key!), pair.Value, Path.GetDirectoryName(path)!);
            }
            catch (KanwuException e)
            {
                throw Error(pair.Key!.Span, e.Message);
            }
        }

        return document.Tables.FirstOrDefault() is { } table
            ? throw Error(table.Name!.Span, $"unknown table '{NameOf(table.Name)}'; the keys stand at the top level: {Keys}.")
            : configuration;
    }

    private static DocumentSyntax ParseSyntax(string text)
    {
        try
        {
            var document = SyntaxParser.Parse(text);
            return document.Diagnostics.FirstOrDefault(message => message.Kind == DiagnosticMessageKind.Error) is { } error
                ? throw Error(error.Span, $"not valid TOML: {error.Message}")
                : document;
        }
        catch (Tomlyn.TomlException e)
        {
            throw new KanwuException($"not valid TOML: {e.Message}", e);
        }
    }

    private static ProjectConfiguration With(ProjectConfiguration configuration, string key, ValueSyntax? value, string folder)
    {
        return key switch
        {
            "mode" => configuration with { Mode = SettingNames.ParseMode(Text(value)) },
            "fix-mode" => configuration with { FixMode = SettingNames.ParseMode(Text(value)) },
            "lang" => configuration with { Language = SettingNames.ParseLanguage(Text(value)) },
            "ignore-kinds" => configuration with { IgnoredKinds = [.. Texts().Select(SettingNames.ParseKind)] },
            "exclude" => configuration with { Excludes = Texts() },
            "words" => configuration with { WordFiles = [.. Texts().Select(FullPath)] },
            "profile" => configuration with { ProfileFile = FullPath(Text(value)) },
            "version" when value is IntegerValueSyntax { Value: Version } => configuration,
            "version" => throw new KanwuException($"this Kanwu reads version {Version} of the file; update Kanwu."),
            _ => throw new KanwuException($"unknown key '{key}'; use one of {Keys}."),
        };

        string Text(ValueSyntax? item) =>
            item is StringValueSyntax { Value: { Length: > 0 } text } && !text.Contains('\0')
                ? text
                : throw new KanwuException($"'{key}' takes text in quotes.");

        string[] Texts() => value is ArraySyntax array ? [.. array.Items.Select(item => Text(item.Value))] : [Text(value)];

        string FullPath(string relative) => Path.GetFullPath(relative, folder);
    }

    private static string NameOf(KeySyntax key) =>
        string.Join('.', key.DotKeys.Select(part => part.Key).Prepend(key.Key).Select(part => part switch
        {
            BareKeySyntax bare => bare.Key?.Text,
            StringValueSyntax quoted => quoted.Value,
            _ => "",
        }));

    private static KanwuException Error(SourceSpan span, string message) => new($"line {span.Start.Line + 1}: {message}");
}
