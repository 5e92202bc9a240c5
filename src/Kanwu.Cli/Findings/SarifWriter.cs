using System.Text.Json;
using System.Text.Json.Nodes;
using Kanwu.Cli.Inputs;
using Kanwu.Documents;
using Kanwu.Documents.Prose;
using Kanwu.Reports;
using Kanwu.Settings;

namespace Kanwu.Cli.Findings;

/// <summary>A SARIF 2.1.0 log, with a rule for each kind of mistake. Results are written as they come.</summary>
internal sealed class SarifWriter(Stream output, RepositoryPaths paths) : FindingWriter
{
    private const int BlockBytes = 1 << 16;
    private const string Schema =
        "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json";

    private readonly Fingerprints fingerprints = new();

    private Utf8JsonWriter Json => field ??= Begin();

    public override void Write(Input input, IReadOnlyList<DocumentFinding> findings)
    {
        var path = paths.Of(input);
        foreach (var finding in findings)
        {
            Result(path, finding).WriteTo(Json);
            if (Json.BytesPending >= BlockBytes)
                Json.Flush();
        }
    }

    public override void Finish(Batch batch)
    {
        var notifications = batch.Failures.Select(failure => Notification(paths.Of(failure.Input), failure.Cause));
        Json.WriteEndArray();
        Json.WritePropertyName("invocations");
        new JsonArray(
            new JsonObject
            {
                // GitHub may discard the whole log of a failed run, so one unreadable file must not make it one.
                ["executionSuccessful"] = batch.Failures.Count == 0 || batch.Succeeded > 0,
                ["toolExecutionNotifications"] = new JsonArray([.. notifications]),
            }
        ).WriteTo(Json);
        Json.WriteEndObject();
        Json.WriteEndArray();
        Json.WriteEndObject();
        Json.Dispose();
        output.Write("\n"u8);
    }

    private static JsonObject Rule(FindingKind kind)
    {
        var (id, description) = (SettingNames.Of(kind), Description(kind));
        var help =
            "Write the suggestion in its place. If the text is right, add the word to the project's word list, "
            + $"or write a kanwu:ignore comment on its line. --ignore-kind {id} turns this rule off.";
        return new JsonObject
        {
            ["id"] = id,
            ["shortDescription"] = Text(description),
            ["fullDescription"] = Text($"{description}, which is probably a mistake in this Chinese text."),
            ["help"] = Text($"{description}. {help}"),
        };
    }

    private static string Description(FindingKind kind) =>
        kind switch
        {
            FindingKind.Sound => "A character that sounds like the right one",
            FindingKind.Shape => "A character that looks like the right one",
            FindingKind.Word => "Two wrong characters side by side",
            FindingKind.Missing => "A missing character",
            FindingKind.Extra => "An extra character",
            FindingKind.Swap => "Two characters in the wrong order",
            FindingKind.Idiom => "A wrong character in an idiom or verse",
            FindingKind.Pronoun => "One of 他, 她 and 它 for another",
            FindingKind.Particle => "One of 的, 地 and 得 for another",
            FindingKind.Form => "The wrong Traditional form of a character",
            FindingKind.Reading => "Pinyin or Zhuyin in place of characters",
            FindingKind.Custom => "A correction from the project's own words",
            _ => "A character that does not fit its sentence",
        };

    /// <summary>The finding's whole span as <c>kanwu fix</c> would write it, or null if that would leave it.</summary>
    private static string? Corrected(DocumentFinding finding)
    {
        var document = finding.Document;
        if (!finding.HasLine() || document.ObstacleTo(finding) is not null)
            return null;
        var start = finding.Characters[0].Start;
        var edits = document.EditsFor(finding).Select(edit => edit with { Offset = edit.Offset - start });
        return TextEdit.Apply(document.Text.Substring(start, finding.Length), [.. edits]);
    }

    private static JsonObject Fix(string path, DocumentFinding finding, string corrected)
    {
        var replacement = new JsonObject { ["deletedRegion"] = Region(finding), ["insertedContent"] = Text(corrected) };
        var change = new JsonObject
        {
            ["artifactLocation"] = Artifact(path),
            ["replacements"] = new JsonArray(replacement),
        };
        return new JsonObject
        {
            ["description"] = Message(finding.Change()),
            ["artifactChanges"] = new JsonArray(change),
        };
    }

    private static JsonObject Notification(string path, string cause) =>
        new()
        {
            ["level"] = "error",
            ["message"] = Message(cause),
            ["locations"] = Locations(path, null),
        };

    private static JsonArray Locations(string path, DocumentFinding? finding)
    {
        var location = new JsonObject { ["artifactLocation"] = Artifact(path) };
        if (finding is not null)
            location["region"] = Region(finding);
        return new JsonArray(new JsonObject { ["physicalLocation"] = location });
    }

    private static JsonObject Artifact(string path) => new() { ["uri"] = RepositoryPaths.AsUri(path) };

    /// <summary>GitHub wants a region even in a file with no lines. There the message gives the place.</summary>
    private static JsonObject Region(DocumentFinding finding) =>
        finding.HasLine()
            ? Region(finding.Line, finding.Column, finding.EndLine, finding.EndColumn)
            : Region(1, 1, 1, 1);

    private static JsonObject Region(int line, int column, int endLine, int endColumn) =>
        new()
        {
            ["startLine"] = line,
            ["startColumn"] = column,
            ["endLine"] = endLine,
            ["endColumn"] = endColumn,
        };

    private static JsonObject Text(string text) => new() { ["text"] = text };

    /// <summary>In a message, braces would be placeholders and square brackets links.</summary>
    private static JsonObject Message(string text) =>
        Text(text.Replace("{", "{{").Replace("}", "}}").Replace("[", "\\[").Replace("]", "\\]"));

    private JsonObject Result(string path, DocumentFinding finding)
    {
        var result = new JsonObject
        {
            ["ruleId"] = SettingNames.Of(finding.Finding.Kind),
            ["ruleIndex"] = (int)finding.Finding.Kind,
            ["level"] = "warning",
            ["rank"] = Math.Round(Math.Clamp(finding.Finding.Suggestions[0].Confidence, 0, 1) * 100, 1),
            ["message"] = Message(finding.Summary()),
            ["locations"] = Locations(path, finding),
            ["partialFingerprints"] = new JsonObject { ["primaryLocationLineHash"] = fingerprints.Next(path, finding) },
        };
        if (Corrected(finding) is { } corrected)
            result["fixes"] = new JsonArray(Fix(path, finding, corrected));
        return result;
    }

    private Utf8JsonWriter Begin()
    {
        var json = new Utf8JsonWriter(output, FindingJson.WriterOptions with { Indented = true, NewLine = "\n" });
        json.WriteStartObject();
        json.WriteString("$schema", Schema);
        json.WriteString("version", "2.1.0");
        json.WriteStartArray("runs");
        json.WriteStartObject();
        json.WritePropertyName("tool");
        new JsonObject
        {
            ["driver"] = new JsonObject
            {
                ["name"] = "Kanwu",
                ["version"] = typeof(Checker).Assembly.GetName().Version!.ToString(3),
                ["rules"] = new JsonArray([.. Enum.GetValues<FindingKind>().Select(Rule)]),
            },
        }.WriteTo(json);
        json.WriteString("columnKind", "unicodeCodePoints");
        json.WriteStartArray("results");
        return json;
    }
}
