using System.Text.Json;
using System.Text.Json.Serialization;

namespace Kanwu.Server.Api;

/// <summary>A JSON field that stands for a flag which may be repeated: one name, or a list of them.</summary>
[JsonConverter(typeof(Converter))]
internal sealed record NameList(IReadOnlyList<string> Names)
{
    internal sealed class Converter : JsonConverter<NameList>
    {
        public override NameList Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
        {
            if (reader.TokenType != JsonTokenType.StartArray)
                return new NameList([Name(ref reader)]);
            var names = new List<string>();
            while (reader.Read() && reader.TokenType != JsonTokenType.EndArray)
                names.Add(Name(ref reader));
            return new NameList(names);
        }

        public override void Write(Utf8JsonWriter writer, NameList value, JsonSerializerOptions options) =>
            JsonSerializer.Serialize(writer, value.Names, options);

        private static string Name(ref Utf8JsonReader reader) => reader.GetString() ?? throw new JsonException();
    }
}
