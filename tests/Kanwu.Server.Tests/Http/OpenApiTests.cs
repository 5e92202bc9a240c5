using System.Net.Http.Json;
using System.Text.Json;
using System.Text.Json.Nodes;
using Json.Schema;
using Kanwu.Server.Api;
using Kanwu.Settings;

namespace Kanwu.Server.Tests.Http;

/// <summary>The OpenAPI document is written by hand, so these hold it to what the server does.</summary>
public sealed class OpenApiTests
{
    [Fact]
    public async Task Real_answers_fit_their_schemas_with_no_field_left_out()
    {
        await using var server = await RunningServer.StartAsync();
        var document = (await server.Client.GetFromJsonAsync<JsonNode>("/openapi.json"))!;
        var form = new FormUrlEncodedContent([new("text", "措折"), new("language", "auto")]);
        (string Route, object? Body)[] requests =
        [
            ("/api/check", new { text = "措折" }),
            ("/api/check", new { texts = new[] { "措折" } }),
            ("/api/check", RunningServer.Form("a.csv", "作文,題目\n不怕措折,好\n")),
            ("/api/fix", new { text = "措折" }),
            ("/api/fix", new { texts = new[] { "措折" } }),
            ("/healthz", null),
            ("/v2/languages", null),
            ("/v2/check", form),
        ];
        foreach (var (route, body) in requests)
        {
            var answer = body is null
                ? await server.Client.GetFromJsonAsync<JsonNode>(route)
                : await server.PostAsync(route, body);
            var schema = document["paths"]![route]![body is null ? "get" : "post"]!["responses"]!["200"]!["content"]![
                "application/json"
            ]!["schema"]!;

            // LanguageTool's answer has fields that only its clients need.
            var whole = Inline(schema, document["components"]!["schemas"]!, closed: route != "/v2/check")!;
            Assert.True(
                JsonSchema.FromText(whole.ToJsonString()).Evaluate(JsonSerializer.SerializeToElement(answer)).IsValid,
                $"{route}: {answer}"
            );
        }
    }

    [Fact]
    public async Task The_document_lists_every_field_of_a_request_and_every_mode_and_kind()
    {
        await using var server = await RunningServer.StartAsync();
        var schemas = (await server.Client.GetFromJsonAsync<JsonNode>("/openapi.json"))!["components"]!["schemas"]!;
        Assert.Equal(
            typeof(TextRequest)
                .GetProperties()
                .Select(property => JsonNamingPolicy.CamelCase.ConvertName(property.Name))
                .Order(),
            schemas["TextRequest"]!["properties"]!.AsObject().Select(field => field.Key).Order()
        );
        Assert.Equal(SettingNames.Kinds, schemas["Kind"]!["enum"]!.AsArray().GetValues<string>());
        Assert.Equal(
            FormatNames.All,
            schemas["TextRequest"]!["properties"]!["format"]!["examples"]!.AsArray().GetValues<string>()
        );
        Assert.Equal(SettingNames.Modes, schemas["Mode"]!["enum"]!.AsArray().GetValues<string>());
    }

    private static JsonNode? Inline(JsonNode? node, JsonNode schemas, bool closed)
    {
        switch (node)
        {
            case JsonObject reference when reference["$ref"] is { } target:
                return Inline(schemas[target.ToString().Split('/')[^1]], schemas, closed);
            case JsonObject fields:
                var copy = new JsonObject(
                    fields.Select(field => KeyValuePair.Create(field.Key, Inline(field.Value, schemas, closed)))
                );
                if (closed && copy.ContainsKey("properties"))
                    copy["additionalProperties"] = false;
                return copy;
            case JsonArray items:
                return new JsonArray([.. items.Select(item => Inline(item, schemas, closed))]);
            default:
                return node?.DeepClone();
        }
    }
}
