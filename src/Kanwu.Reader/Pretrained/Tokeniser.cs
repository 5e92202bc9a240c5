using Kanwu.Text;

namespace Kanwu.Reader.Pretrained;

/// <summary>Gives each folded token one entry of the pretrained vocabulary, so that positions carry over.</summary>
internal sealed class Tokeniser
{
    private const int LongestWord = 16;

    private readonly Alphabet alphabet;
    private readonly int[] byId;

    public Tokeniser(Weights weights, Alphabet alphabet)
    {
        (Vocabulary, this.alphabet) = (weights.Vocabulary, alphabet);
        byId = new int[alphabet.Count];
        for (var id = 0; id < byId.Length; id++)
        {
            var token = Vocabulary[alphabet.Character((ushort)id)];
            byId[id] = token < weights.Shape.Predicted ? token : Vocabulary.Unknown;
        }
    }

    public Vocabulary Vocabulary { get; }

    public int AlphabetSize => byId.Length;

    /// <summary>The entry for a Han id. It is one that the model predicts.</summary>
    public int this[ushort id] => byId[id];

    /// <summary>The entries for a sentence's tokens, without its two boundaries.</summary>
    public int[] Tokens(Sentence sentence)
    {
        var tokens = new int[sentence.Length - 2];
        for (var i = 0; i < tokens.Length; i++)
            tokens[i] = TokenAt(sentence, i + 1);
        return tokens;
    }

    private int TokenAt(Sentence sentence, int position) =>
        sentence.Ids[position] switch
        {
            >= Alphabet.FirstHan and var id => byId[id],
            Alphabet.Number or Alphabet.Latin => Word(sentence.Text.AsSpan(sentence.Offsets[position])),
            Alphabet.Comma => Vocabulary['，'],
            Alphabet.ListComma => Vocabulary['、'],
            Alphabet.Colon => Vocabulary['：'],
            Alphabet.Semicolon => Vocabulary['；'],
            Alphabet.Question => Vocabulary['？'],
            Alphabet.Exclamation => Vocabulary['！'],

            // A heading's stop is supplied. Were it the usual one, the heading would look like a sentence cut short.
            Alphabet.Stop => Vocabulary[sentence.HasOwnStop ? '。' : '.'],
            _ => Mark(sentence.Written(position)),
        };

    private int Mark(char written) =>
        Vocabulary[
            written switch
            {
                '“' => '「',
                '”' => '」',
                '‘' => '『',
                '’' => '』',
                '…' => '⋯',
                '—' => '─',
                _ => written,
            }
        ];

    private int Word(ReadOnlySpan<char> text)
    {
        const int FullWidthShift = '！' - '!';
        Span<char> word = stackalloc char[LongestWord];
        var length = 0;
        foreach (var written in text[..Math.Min(text.Length, LongestWord)])
        {
            if (alphabet.Fold(written) is not (Alphabet.Number or Alphabet.Latin))
                break;
            var narrow = written is >= '！' and <= '～' ? (char)(written - FullWidthShift) : written;
            word[length++] = char.ToLowerInvariant(narrow);
        }

        return Vocabulary.LongestStart(word[..length]);
    }
}
