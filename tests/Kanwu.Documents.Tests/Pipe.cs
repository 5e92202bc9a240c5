namespace Kanwu.Documents.Tests;

/// <summary>A stream that cannot seek and gives a few bytes at a time, as standard input may.</summary>
internal sealed class Pipe(byte[] bytes, int bytesPerRead) : MemoryStream(bytes)
{
    public override bool CanSeek => false;

    public override int Read(byte[] buffer, int offset, int count) =>
        base.Read(buffer, offset, Math.Min(count, bytesPerRead));
}
