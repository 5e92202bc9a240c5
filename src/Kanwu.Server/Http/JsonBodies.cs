using System.Buffers;
using System.Text.Json;
using System.Text.Json.Serialization;
using Kanwu.Reports;
using Microsoft.AspNetCore.Http;

namespace Kanwu.Server.Http;

internal static class JsonBodies
{
    /// <summary>
    /// A mistyped field is an error: ignoring it would quietly give another result than the caller asked for.
    /// </summary>
    public static JsonSerializerOptions Options { get; } =
        new()
        {
            PropertyNamingPolicy = JsonNamingPolicy.CamelCase,
            Encoder = FindingJson.WriterOptions.Encoder,
            DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
            UnmappedMemberHandling = JsonUnmappedMemberHandling.Disallow,
            RespectNullableAnnotations = true,
            RespectRequiredConstructorParameters = true,
        };

    /// <exception cref="KanwuException">The body is not JSON of that shape.</exception>
    public static async Task<T> ReadJsonAsync<T>(this HttpRequest request)
    {
        if (!request.HasJsonContentType())
            throw new Refusal(
                StatusCodes.Status415UnsupportedMediaType,
                "send JSON with 'Content-Type: application/json', or a file as multipart/form-data."
            );
        try
        {
            return await JsonSerializer.DeserializeAsync<T>(request.Body, Options, request.HttpContext.RequestAborted)
                ?? throw new KanwuException("the body must be a JSON object.");
        }
        catch (JsonException e)
        {
            throw new KanwuException(
                $"the JSON is malformed, or has an unknown field or a wrong type, at {e.Path}; see /openapi.json.",
                e
            );
        }
    }

    public static IResult Of(object value) => Results.Json(value, Options);

    /// <summary>An object whose fields the caller writes.</summary>
    public static IResult Written(Action<Utf8JsonWriter> writeFields)
    {
        var bytes = new ArrayBufferWriter<byte>();
        using (var json = new Utf8JsonWriter(bytes, FindingJson.WriterOptions))
        {
            json.WriteStartObject();
            writeFields(json);
            json.WriteEndObject();
        }

        return Results.Bytes(bytes.WrittenMemory, "application/json; charset=utf-8");
    }

    public static void WriteObjects<T>(
        this Utf8JsonWriter json,
        string name,
        IEnumerable<T> items,
        Action<T> writeFields
    )
    {
        json.WriteStartArray(name);
        foreach (var item in items)
        {
            json.WriteStartObject();
            writeFields(item);
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }
}
