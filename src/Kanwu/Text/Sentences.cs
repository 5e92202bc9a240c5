using System.Runtime.InteropServices;

namespace Kanwu.Text;

/// <summary>Cuts text into folded sentences, in linear time.</summary>
internal static class Sentences
{
    /// <summary>A longer sentence is cut into pieces that overlap.</summary>
    public const int MaxLength = 250;

    private const int Overlap = 12;

    /// <summary>The sentences that hold a Han character.</summary>
    public static IEnumerable<Sentence> Split(string text, Alphabet alphabet)
    {
        var reader = new Reader(text, alphabet);
        while (reader.Next() is { } sentence)
            yield return sentence;
    }

    private sealed class Reader(string text, Alphabet alphabet)
    {
        private readonly List<ushort> ids = new(64);
        private readonly List<int> offsets = new(64);
        private int position;

        public Sentence? Next()
        {
            while (position < text.Length || ids.Count > 0)
            {
                var first = ids.Count == 0 ? 1 : 1 + Overlap;
                if (ids.Count == 0)
                    Add(Alphabet.Boundary, position);
                var whole = ReadTokens();
                var checkedEnd = whole ? ids.Count : ids.Count - Overlap;
                var tokens = ids.Count;
                if (!Alphabet.EndsSentence(ids[^1]))
                    Add(Alphabet.Stop, position);
                Add(Alphabet.Boundary, position);
                var sentence = CollectionsMarshal.AsSpan(ids).ContainsAnyInRange(Alphabet.FirstHan, ushort.MaxValue)
                    ? new Sentence(text, [.. ids], [.. offsets], first, checkedEnd)
                    : null;
                Keep(ids, whole, tokens);
                Keep(offsets, whole, tokens);
                if (!whole)
                    offsets[0] = offsets[1];
                if (sentence is not null)
                    return sentence;
            }

            return null;
        }

        /// <summary>After a cut, keeps the opening boundary and the tokens on which two pieces overlap.</summary>
        private static void Keep<T>(List<T> items, bool whole, int tokens)
        {
            if (whole)
            {
                items.Clear();
                return;
            }

            items.RemoveRange(tokens, items.Count - tokens);
            items.RemoveRange(1, tokens - 1 - (2 * Overlap));
        }

        /// <summary>Reads to the end of the sentence, or returns false at the length limit.</summary>
        private bool ReadTokens()
        {
            var spaced = false;
            for (; position < text.Length; position++)
            {
                if (ids.Count >= MaxLength)
                    return false;
                var id = alphabet.Fold(text[position]);
                if (id == Alphabet.Nothing)
                {
                    spaced |= char.IsWhiteSpace(text[position]);
                    continue;
                }

                if (id == Alphabet.Boundary || Append(id, spaced))
                {
                    position++;
                    return true;
                }

                spaced = false;
            }

            return true;
        }

        /// <summary>
        /// Adds the token at the position unless it continues the last one, and says whether it ends the sentence.
        /// </summary>
        private bool Append(ushort id, bool spaced)
        {
            var last = ids[^1];
            if (Alphabet.IsHan(id) || id == Alphabet.Unknown)
            {
                // Between Han characters a space does a comma's work.
                if (spaced && Alphabet.IsHan(last))
                    Add(Alphabet.Comma, position - 1);
                Add(id, position);
                return false;
            }

            if (last is Alphabet.Latin or Alphabet.Number)
            {
                if (id is Alphabet.Latin or Alphabet.Number)
                {
                    ids[^1] = Math.Max(id, last);
                    return false;
                }

                // As in 3.14, 50%, e-mail and a URL.
                if (text[position] is '%' or '％' || IsInsideAsciiWord())
                    return false;
            }

            if (id != last && !(last == Alphabet.Boundary && id == Alphabet.Closing))
                Add(id, position);
            return Alphabet.EndsSentence(id);
        }

        private bool IsInsideAsciiWord() =>
            char.IsAscii(text[position]) && position + 1 < text.Length && char.IsAsciiLetterOrDigit(text[position + 1]);

        private void Add(ushort id, int offset)
        {
            ids.Add(id);
            offsets.Add(offset);
        }
    }
}
