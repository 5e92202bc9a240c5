using System.Text.Json;
using System.Text.Json.Nodes;
using Kanwu.Cli.Inputs;
using Kanwu.Documents;
using Kanwu.Documents.Configuration;
using Kanwu.Documents.Reports;

namespace Kanwu.Cli.Findings;

/// <summary>A SARIF 2.1.0 log, with a rule for each kind of mistake. Results are written as they come.</summary>
internal sealed class SarifWriter(Stream output) : FindingWriter
{
    private const int BlockBytes = 1 << 16;
    private const string Schema = "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json";

    private Utf8JsonWriter Json => field ??= Begin();

    public override void Write(Input input, IReadOnlyList<DocumentFinding> findings)
    {
        foreach (var finding in findings)
        {
            Result(input, finding).WriteTo(Json);
            if (Json.BytesPending >= BlockBytes)
                Json.Flush();
        }
    }

    public override void Finish(Batch batch)
    {
        Json.WriteEndArray();
        Json.WritePropertyName("invocations");
        new JsonArray(new JsonObject
        {
            ["executionSuccessful"] = batch.Failures.Count == 0,
            ["toolExecutionNotifications"] = new JsonArray([.. batch.Failures.Select(failure => Notification(failure.Input, failure.Cause))]),
        }).WriteTo(Json);
        Json.WriteEndObject();
        Json.WriteEndArray();
        Json.WriteEndObject();
        Json.Dispose();
        output.Write("\n"u8);
    }

    private static JsonObject Rule(FindingKind kind) => new()
    {
        ["id"] = SettingNames.Of(kind),
        ["shortDescription"] = Text(kind switch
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
            FindingKind.Custom => "A correction from the project's own words",
            _ => "A character that does not fit its sentence",
        }),
    };

    private static JsonObject Result(Input input, DocumentFinding finding)
    {
        var result = new JsonObject
        {
            ["ruleId"] = SettingNames.Of(finding.Finding.Kind),
            ["ruleIndex"] = (int)finding.Finding.Kind,
            ["level"] = "warning",
            ["rank"] = Math.Round(Math.Clamp(finding.Finding.Suggestions[0].Confidence, 0, 1) * 100, 1),
            ["message"] = Message(finding.Summary()),
            ["locations"] = Locations(input, finding),
        };

        // A replacement of the whole span would take the markup within it too, and is not escaped for the format.
        var replacement = finding.Finding.Suggestions[0].Text;
        if (finding.HasLine() && finding.Length == finding.Finding.Length && replacement.All(char.IsLetterOrDigit))
        {
            var change = new JsonObject
            {
                ["artifactLocation"] = Artifact(input),
                ["replacements"] = new JsonArray(new JsonObject { ["deletedRegion"] = Region(finding), ["insertedContent"] = Text(replacement) }),
            };
            result["fixes"] = new JsonArray(new JsonObject { ["description"] = Message(finding.Change()), ["artifactChanges"] = new JsonArray(change) });
        }

        return result;
    }

    private static JsonObject Notification(Input input, string cause) =>
        new() { ["level"] = "error", ["message"] = Message(cause), ["locations"] = Locations(input, null) };

    private static JsonArray Locations(Input input, DocumentFinding? finding)
    {
        var location = new JsonObject { ["artifactLocation"] = Artifact(input) };
        if (finding is not null && finding.HasLine())
            location["region"] = Region(finding);
        return new JsonArray(new JsonObject { ["physicalLocation"] = location });
    }

    private static JsonObject Artifact(Input input)
    {
        var path = string.Join('/', input.NameWithSlashes.Split('/').Select(Uri.EscapeDataString));
        return new JsonObject { ["uri"] = Path.IsPathRooted(input.Name) ? $"file:///{path.TrimStart('/').Replace("%3A/", ":/")}" : path };
    }

    private static JsonObject Region(DocumentFinding finding) =>
        new() { ["startLine"] = finding.Line, ["startColumn"] = finding.Column, ["endLine"] = finding.EndLine, ["endColumn"] = finding.EndColumn };

    private static JsonObject Text(string text) => new() { ["text"] = text };

    /// <summary>In a message, braces would be placeholders and square brackets links.</summary>
    private static JsonObject Message(string text) => Text(text.Replace("{", "{{").Replace("}", "}}").Replace("[", "\\[").Replace("]", "\\]"));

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
