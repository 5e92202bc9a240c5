using System.Buffers;
using System.Text.Json;
using Kanwu.Cli.Inputs;
using Kanwu.Documents;
using Kanwu.Reports;

namespace Kanwu.Cli.Findings;

/// <summary>One JSON object a line.</summary>
internal sealed class JsonLinesWriter(Stream output) : FindingWriter
{
    private const int BlockBytes = 1 << 16;

    private readonly ArrayBufferWriter<byte> buffer = new();

    public override void Write(Input input, IReadOnlyList<DocumentFinding> findings)
    {
        using var json = new Utf8JsonWriter(buffer, FindingJson.WriterOptions);
        foreach (var finding in findings)
        {
            json.WriteStartObject();
            FindingJson.WriteFields(json, finding, input.Name);
            json.WriteEndObject();
            json.Flush();
            json.Reset();
            buffer.Write("\n"u8);
            if (buffer.WrittenCount >= BlockBytes)
                Drain();
        }

        Drain();
    }

    private void Drain()
    {
        output.Write(buffer.WrittenSpan);
        buffer.ResetWrittenCount();
    }
}
