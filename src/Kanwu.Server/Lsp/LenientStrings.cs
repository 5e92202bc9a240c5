using System.Buffers;
using System.Text;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.RegularExpressions;

namespace Kanwu.Server.Lsp;

/// <summary>
/// Reads strings that are not valid Unicode, such as half a surrogate pair, which an editor's text can hold.
/// </summary>
internal sealed class LenientStrings : JsonConverter<string>
{
    /// <summary>An editor counts a stray byte as one column, in every encoding.</summary>
    private const char StrayByte = '?';

    public override string? Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
    {
        try
        {
            return reader.GetString();
        }
        catch (InvalidOperationException) when (reader.TokenType == JsonTokenType.String)
        {
            // The reader has checked the escapes, and each of JSON's means the same in a regular expression.
            return Regex.Unescape(Decode(reader.HasValueSequence ? reader.ValueSequence.ToArray() : reader.ValueSpan));
        }
    }

    public override void Write(Utf8JsonWriter writer, string value, JsonSerializerOptions options) =>
        writer.WriteStringValue(value);

    public override void WriteAsPropertyName(Utf8JsonWriter writer, string value, JsonSerializerOptions options) =>
        writer.WritePropertyName(value);

    private static string Decode(ReadOnlySpan<byte> bytes)
    {
        var text = new StringBuilder(bytes.Length);
        while (!bytes.IsEmpty)
        {
            if (Rune.DecodeFromUtf8(bytes, out var rune, out var length) == OperationStatus.Done)
                text.Append(rune.ToString());
            else
                text.Append(StrayByte, length);
            bytes = bytes[length..];
        }

        return text.ToString();
    }
}
