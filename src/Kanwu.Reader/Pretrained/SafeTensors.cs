using System.Buffers.Binary;
using System.Runtime.InteropServices;
using System.Text.Json;
using Microsoft.Win32.SafeHandles;

namespace Kanwu.Reader.Pretrained;

/// <summary>Reads 32-bit tensors from a safetensors file: a length, a JSON index, and the numbers.</summary>
internal sealed class SafeTensors : IDisposable
{
    private const int LongestIndex = 1 << 20;

    private readonly string path;
    private readonly SafeFileHandle file;
    private readonly Dictionary<string, Entry> entries = [];

    public SafeTensors(string path)
    {
        this.path = path;
        file = File.OpenHandle(path);
        try
        {
            ReadIndex();
        }
        catch
        {
            file.Dispose();
            throw;
        }
    }

    /// <summary>The numbers of a tensor, which must have this shape and be finite.</summary>
    public float[] Read(string name, params int[] shape)
    {
        if (!entries.TryGetValue(name, out var entry))
            throw Refusal($"it has no tensor {name}");
        if (!entry.Shape.SequenceEqual(shape))
            throw Refusal($"{name} is {string.Join('×', entry.Shape)}, not {string.Join('×', shape)}");
        var numbers = new float[shape.Aggregate(1, (count, size) => count * size)];
        if (entry.Type != "F32" || entry.End - entry.Start != (long)numbers.Length * sizeof(float))
            throw Refusal($"{name} does not hold 32-bit floats");
        Fill(MemoryMarshal.AsBytes(numbers.AsSpan()), entry.Start);
        foreach (var number in numbers)
        {
            if (!float.IsFinite(number))
                throw Refusal($"{name} is damaged");
        }

        return numbers;
    }

    public void Dispose() => file.Dispose();

    private void ReadIndex()
    {
        Span<byte> head = stackalloc byte[sizeof(long)];
        Fill(head, 0);
        var length = BinaryPrimitives.ReadInt64LittleEndian(head);
        if (length is < 2 or > LongestIndex)
            throw Refusal(WhatElse(head));
        var index = new byte[length];
        Fill(index, head.Length);
        try
        {
            using var json = JsonDocument.Parse(index);
            foreach (var tensor in json.RootElement.EnumerateObject().Where(tensor => tensor.Name != "__metadata__"))
                entries[tensor.Name] = EntryOf(tensor.Value, head.Length + length);
        }
        catch (Exception e) when (e is not OutOfMemoryException)
        {
            // JsonElement reports a wrong structure with exceptions of many types.
            throw Refusal("its index is damaged");
        }

        var (needed, present) = (entries.Values.Max(entry => (long?)entry.End), RandomAccess.GetLength(file));
        if (needed > present)
            throw Refusal($"it is cut off at {present:N0} of {needed:N0} bytes");
    }

    private static string WhatElse(ReadOnlySpan<byte> head) =>
        head.StartsWith("version "u8) ? "it is a Git LFS pointer; run git lfs pull"
        : head.Contains((byte)'<') ? "it is a web page"
        : "it is not a safetensors file";

    private static Entry EntryOf(JsonElement tensor, long dataStart)
    {
        var offsets = tensor.GetProperty("data_offsets");
        return new Entry(
            tensor.GetProperty("dtype").GetString(),
            [.. tensor.GetProperty("shape").EnumerateArray().Select(size => size.GetInt32())],
            dataStart + offsets[0].GetUInt32(),
            dataStart + offsets[1].GetUInt32()
        );
    }

    private void Fill(Span<byte> buffer, long offset)
    {
        for (int read; !buffer.IsEmpty; offset += read)
        {
            read = RandomAccess.Read(file, buffer, offset);
            buffer = read > 0 ? buffer[read..] : throw Refusal($"it is cut off at {offset:N0} bytes");
        }
    }

    private KanwuException Refusal(string cause) => new($"{path}: this is not the reader's model: {cause}.");

    private sealed record Entry(string? Type, int[] Shape, long Start, long End);
}
