using System.Text.Encodings.Web;
using System.Text.Json;
using Kanwu.Documents;
using Kanwu.Settings;

namespace Kanwu.Reports;

/// <summary>The one JSON shape of a finding, for the command and the HTTP API.</summary>
internal static class FindingJson
{
    /// <summary>Leaves Chinese readable; control characters are still escaped. Not for pasting into a page.</summary>
    public static JsonWriterOptions WriterOptions => new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    /// <summary>Writes the fields of a finding in a file, with its place if the format has places.</summary>
    public static void WriteFields(Utf8JsonWriter json, DocumentFinding finding, string? path)
    {
        WriteFields(json, finding.Finding, path, finding.Line, finding.Column, finding.Length);
        if (finding.Place is { } place)
            WritePlace(json, place);
    }

    /// <summary>Writes a finding's fields into an object that the caller opens and closes.</summary>
    /// <param name="json">Where to write.</param>
    /// <param name="finding">The finding, with its offset in the whole input.</param>
    /// <param name="path">The input's name; left out when null.</param>
    /// <param name="line">From 1.</param>
    /// <param name="column">From 1, in code points.</param>
    public static void WriteFields(Utf8JsonWriter json, Finding finding, string? path, long line, int column) =>
        WriteFields(json, finding, path, line, column, finding.Length);

    private static void WriteFields(
        Utf8JsonWriter json,
        Finding finding,
        string? path,
        long line,
        int column,
        int length
    )
    {
        if (path is not null)
            json.WriteString("path", path);
        json.WriteNumber("line", line);
        json.WriteNumber("column", column);
        json.WriteNumber("offset", finding.Offset);
        json.WriteNumber("length", length);
        json.WriteString("original", finding.Original);
        json.WriteStartArray("suggestions");
        foreach (var suggestion in finding.Suggestions)
        {
            json.WriteStartObject();
            json.WriteString("text", suggestion.Text);
            json.WriteNumber("confidence", Math.Round(suggestion.Confidence, 4));
            json.WriteEndObject();
        }

        json.WriteEndArray();
        json.WriteString("kind", SettingNames.Of(finding.Kind));
        json.WriteString("message", finding.Message);
    }

    private static void WritePlace(Utf8JsonWriter json, Place place)
    {
        json.WriteStartObject("place");
        if (place.Part is { } part)
            json.WriteString("part", part);
        if (place.Page is { } page)
            json.WriteNumber("page", page);
        if (place.Paragraph is { } paragraph)
            json.WriteNumber("paragraph", paragraph);
        if (place.Row is { } row)
            json.WriteNumber("row", row);
        if (place.ColumnName is { } column)
            json.WriteString("column", column);
        json.WriteEndObject();
    }
}
