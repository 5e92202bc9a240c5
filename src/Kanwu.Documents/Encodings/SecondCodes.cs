using System.Text;

namespace Kanwu.Documents.Encodings;

/// <summary>
/// Big5 has two codes for 十, 卅 and some box-drawing characters. The strict decoder knows only one, and this adds the
/// other.
/// </summary>
internal sealed class SecondCodes : DecoderFallback
{
    private static readonly Encoding Lenient = CodePagesEncodingProvider.Instance.GetEncoding(950)!;

    public override int MaxCharCount => 1;

    public override DecoderFallbackBuffer CreateFallbackBuffer() => new Buffer();

    private sealed class Buffer : DecoderFallbackBuffer
    {
        private char character;
        private bool waiting;

        public override int Remaining => waiting ? 1 : 0;

        public override bool Fallback(byte[] bytesUnknown, int index)
        {
            if (bytesUnknown.Length != 2 || Lenient.GetString(bytesUnknown) is not [not '?' and var decoded])
                throw new DecoderFallbackException("The bytes are not Big5.", bytesUnknown, index);
            character = decoded;
            return waiting = true;
        }

        public override char GetNextChar()
        {
            var next = waiting ? character : '\0';
            waiting = false;
            return next;
        }

        public override bool MovePrevious() => !waiting && (waiting = true);
    }
}
