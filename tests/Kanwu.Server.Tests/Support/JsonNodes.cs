using System.Text.Json.Nodes;

namespace Kanwu.Server.Tests.Support;

internal static class JsonNodes
{
    /// <summary>One field of each item of a list, as text.</summary>
    public static string[] Each(this JsonNode? list, string field) =>
        [.. list!.AsArray().Select(item => item![field]!.ToString())];

    public static void AssertEqual(string expected, JsonNode? actual) =>
        Assert.True(JsonNode.DeepEquals(JsonNode.Parse(expected), actual), actual?.ToString());
}
