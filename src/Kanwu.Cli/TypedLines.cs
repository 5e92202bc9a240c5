using System.Text;

namespace Kanwu.Cli;

/// <summary>What is typed at a Windows console, as UTF-8. A line that starts with Ctrl+Z ends it.</summary>
internal sealed class TypedLines(TextReader console) : Stream
{
    private const char EndOfFile = '\u001A';

    private ReadOnlyMemory<byte> pending;
    private bool ended;

    public override bool CanRead => true;

    public override bool CanSeek => false;

    public override bool CanWrite => false;

    public override long Length => throw new NotSupportedException();

    public override long Position
    {
        get => throw new NotSupportedException();
        set => throw new NotSupportedException();
    }

    public override int Read(byte[] buffer, int offset, int count)
    {
        if (pending.IsEmpty && !ended)
        {
            var line = console.ReadLine();
            ended = line is null or [EndOfFile, ..];
            pending = ended ? [] : Encoding.UTF8.GetBytes(line + '\n');
        }

        count = Math.Min(count, pending.Length);
        pending.Span[..count].CopyTo(buffer.AsSpan(offset));
        pending = pending[count..];
        return count;
    }

    public override void Flush() { }

    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

    public override void SetLength(long value) => throw new NotSupportedException();

    public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();
}
