using System.Runtime.CompilerServices;
using Kanwu.Storage;
using Kanwu.Text;

namespace Kanwu.Words;

/// <summary>Parts of speech, ordered so that like ones are neighbours.</summary>
internal enum WordClass : byte
{
    None,
    Person,
    Place,
    ProperNoun,
    Noun,
    Time,
    Locative,
    Pronoun,
    Numeral,
    Measure,
    VerbalNoun,
    Verb,
    Adjective,
    Phrase,
    Idiom,
    Adverb,
    Preposition,
    Conjunction,
    Particle,
    Other,
}

/// <summary>What the lexicon knows of a word.</summary>
/// <param name="Cost">
/// Its share of running text, as a <see cref="LanguageModels.Cost"/>. 0 for a string that only starts a word.
/// </param>
/// <param name="Traits">Its <see cref="WordClass"/>, and flags above it.</param>
internal readonly record struct WordEntry(byte Cost, byte Traits)
{
    public const byte DictionaryFlag = 32;
    public const byte WordModelFlag = 64;

    public bool IsWord => Cost > 0;

    public WordClass Class => (WordClass)(Traits & 31);

    /// <summary>Whether CC-CEDICT lists it, which is better evidence than the other lists are.</summary>
    public bool InDictionary => (Traits & DictionaryFlag) != 0;

    public bool InWordModel => (Traits & WordModelFlag) != 0;
}

/// <summary>
/// Folded words in a trie. A node's number is its word's token in the word model; a single character's node is its id.
/// </summary>
internal sealed class Lexicon
{
    public const string Part = "lexicon";
    public const int MaxWordLength = 8;
    public const int Absent = -1;

    private readonly Block<ushort> labels;
    private readonly Block<int> firstChild;
    private readonly Block<WordEntry> entries;

    public Lexicon(PartReader part)
    {
        labels = part.Array<ushort>();
        firstChild = part.Array<int>(labels.Length + 1L);
        entries = part.Array<WordEntry>(labels.Length);
    }

    public int Count => labels.Length;

    public WordEntry this[int node] => node < 0 ? default : entries[node];

    /// <summary>The node that extends another by one character, or <see cref="Absent"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Child(int node, ushort id)
    {
        var first = firstChild[node];
        var index = labels.Span[first..firstChild[node + 1]].IndexOf(id);
        return index < 0 ? Absent : first + index;
    }

    /// <summary>The nodes that extend a node, from <c>First</c> up to but not including <c>End</c>.</summary>
    public (int First, int End) Children(int node) => (firstChild[node], firstChild[node + 1]);

    /// <summary>The last character of a node.</summary>
    public ushort Label(int node) => labels[node];

    /// <summary>The node of a word or of the start of one, or <see cref="Absent"/>.</summary>
    public int Find(ReadOnlySpan<ushort> word)
    {
        int node = word[0];
        for (var i = 1; i < word.Length && node != Absent; i++)
            node = Child(node, word[i]);
        return node;
    }

    /// <summary>The longest dictionary word of two to four characters that holds a whole stretch.</summary>
    public (int Start, int End)? WordAround(ReadOnlySpan<ushort> ids, int position, int count = 1)
    {
        for (var length = 4; length >= Math.Max(2, count); length--)
        {
            for (
                var start = Math.Max(0, position + count - length);
                start <= Math.Min(position, ids.Length - length);
                start++
            )
            {
                if (this[Find(ids.Slice(start, length))].InDictionary)
                    return (start, start + length);
            }
        }

        return null;
    }

    /// <summary>Every word, for training.</summary>
    public IEnumerable<(ushort[] Word, int Node)> Words()
    {
        var characters = Enumerable.Range(Alphabet.FirstHan, firstChild[0] - Alphabet.FirstHan);
        var pending = new Stack<(ushort[] Word, int Node)>(characters.Select(id => (new[] { (ushort)id }, id)));
        while (pending.TryPop(out var prefix))
        {
            if (entries[prefix.Node].IsWord)
                yield return prefix;
            for (var child = firstChild[prefix.Node]; child < firstChild[prefix.Node + 1]; child++)
                pending.Push(([.. prefix.Word, labels[child]], child));
        }
    }
}
