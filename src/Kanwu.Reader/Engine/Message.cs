using System.Runtime.InteropServices;
using System.Text;

namespace Kanwu.Reader.Engine;

/// <summary>A protocol buffer whose fields go by number. Writing three wire types needs no schema compiler.</summary>
internal sealed class Message
{
    private const int Varint = 0;
    private const int Delimited = 2;
    private const int Fixed32 = 5;

    private readonly List<byte> bytes = [];

    public Message Add(int field, long value) => Tag(field, Varint).Number(value);

    public Message Add(int field, string text) => Add(field, Encoding.UTF8.GetBytes(text));

    public Message Add(int field, Message inner) => Add(field, CollectionsMarshal.AsSpan(inner.bytes));

    public Message Add(int field, ReadOnlySpan<byte> content) =>
        Tag(field, Delimited).Number(content.Length).Raw(content);

    public Message AddFloat(int field, float value) => Tag(field, Fixed32).Raw(BitConverter.GetBytes(value));

    public byte[] ToArray() => [.. bytes];

    private Message Tag(int field, int wireType) => Number((field << 3) | wireType);

    private Message Raw(ReadOnlySpan<byte> content)
    {
        bytes.AddRange(content);
        return this;
    }

    private Message Number(long value)
    {
        var rest = (ulong)value;
        for (; rest >= 0x80; rest >>= 7)
            bytes.Add((byte)(rest | 0x80));
        bytes.Add((byte)rest);
        return this;
    }
}
