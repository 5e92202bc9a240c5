using Kanwu.Documents;
using Kanwu.Documents.Formats;
using Tomlyn.Parsing;
using Tomlyn.Syntax;

namespace Kanwu.Settings;

/// <summary>
/// Reads kanwu.toml. Apart from <see cref="ProjectConfiguration"/>, so that Tomlyn loads only when there is a file.
/// </summary>
internal static class ConfigurationParser
{
    private const int Version = 1;
    private const string TypesTable = "types";
    private const string Keys =
        "mode, fix-mode, effort, lang, ignore-kinds, exclude, words, profile, baseline, version";

    public static ProjectConfiguration Parse(string text, string path)
    {
        var document = ParseSyntax(text);
        var configuration = new ProjectConfiguration { FilePath = path };
        var folder = Path.GetDirectoryName(path)!;

        // A newer file's version says more than the first of its unknown keys.
        foreach (var pair in document.KeyValues.OrderBy(pair => NameOf(pair.Key!) != "version"))
            configuration = At(pair, () => With(configuration, NameOf(pair.Key!), pair.Value, folder));

        foreach (var table in document.Tables)
        {
            if (NameOf(table.Name!) is not TypesTable and var name)
                throw Error(table.Name!.Span, $"unknown table '{name}'; the only one is [{TypesTable}].");
            configuration = configuration with { Types = [.. table.Items.Select(pair => At(pair, () => Type(pair)))] };
        }

        return configuration;
    }

    /// <summary>Gives any failure the line of its key.</summary>
    private static T At<T>(KeyValueSyntax pair, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (KanwuException e)
        {
            throw Error(pair.Key!.Span, e.Message);
        }
    }

    private static (PathPattern, FileFormat) Type(KeyValueSyntax pair)
    {
        var pattern = NameOf(pair.Key!);
        if (Keys.Split(", ").Contains(pattern))
            throw new KanwuException(
                $"'{pattern}' must stand above [{TypesTable}], which takes all the lines after it."
            );
        return pair.Value is StringValueSyntax { Value: { } type }
            ? (new PathPattern(pattern, FileNameCase.IsIgnored), FileFormats.OfType(type))
            : throw new KanwuException("a type is an extension in quotes, as in \"*.wiki\" = \"md\".");
    }

    private static DocumentSyntax ParseSyntax(string text)
    {
        try
        {
            var document = SyntaxParser.Parse(text);
            return
                document.Diagnostics.FirstOrDefault(message => message.Kind == DiagnosticMessageKind.Error) is { } error
                ? throw Error(error.Span, $"not valid TOML: {error.Message}")
                : document;
        }
        catch (Tomlyn.TomlException e)
        {
            throw new KanwuException($"not valid TOML: {e.Message}", e);
        }
    }

    private static ProjectConfiguration With(
        ProjectConfiguration configuration,
        string key,
        ValueSyntax? value,
        string folder
    )
    {
        return key switch
        {
            "mode" => configuration with { Mode = SettingNames.ParseMode(Text(value)) },
            "fix-mode" => configuration with { FixMode = SettingNames.ParseMode(Text(value)) },
            "effort" => configuration with { Effort = SettingNames.ParseEffort(Text(value)) },
            "lang" => configuration with { Language = SettingNames.ParseLanguage(Text(value)) },
            "ignore-kinds" => configuration with { IgnoredKinds = [.. Texts().Select(SettingNames.ParseKind)] },
            "exclude" => configuration with { Excludes = Texts() },
            "words" => configuration with { WordFiles = [.. Texts().Select(FullPath)] },
            "profile" => configuration with { ProfileFile = FullPath(Text(value)) },
            "baseline" => configuration with { BaselineFile = FullPath(Text(value)) },
            TypesTable when value is InlineTableSyntax table => configuration with
            {
                Types = [.. table.Items.Select(item => Type(item.KeyValue!))],
            },
            "version" when value is IntegerValueSyntax { Value: Version } => configuration,
            "version" when value is not IntegerValueSyntax { Value: > Version } => throw new KanwuException(
                $"'version' takes a whole number without quotes: version = {Version}."
            ),
            "version" => throw new KanwuException($"this Kanwu reads version {Version} of the file; update Kanwu."),
            _ => throw new KanwuException($"unknown key '{key}'; use one of {Keys}."),
        };

        string Text(ValueSyntax? item) =>
            item is StringValueSyntax { Value: { Length: > 0 } text } && !text.Contains('\0')
                ? text
                : throw new KanwuException($"'{key}' takes text in quotes.");

        string[] Texts() =>
            value is ArraySyntax array ? [.. array.Items.Select(item => Text(item.Value))] : [Text(value)];

        string FullPath(string relative) => Path.GetFullPath(relative, folder);
    }

    private static string NameOf(KeySyntax key) =>
        string.Join(
            '.',
            key.DotKeys.Select(part => part.Key)
                .Prepend(key.Key)
                .Select(part =>
                    part switch
                    {
                        BareKeySyntax bare => bare.Key?.Text,
                        StringValueSyntax quoted => quoted.Value,
                        _ => "",
                    }
                )
        );

    private static KanwuException Error(SourceSpan span, string message) =>
        new($"line {span.Start.Line + 1}: {message}");
}
