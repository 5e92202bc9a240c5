using Kanwu.Storage;

namespace Kanwu.Text;

/// <summary>
/// Folds both scripts to one set of ids, so that one model learns from both. Commoner characters have lower ids.
/// </summary>
internal sealed class Alphabet
{
    public const string Part = "alphabet";

    public const ushort Boundary = 0;

    /// <summary>A Han character too rare to have an id.</summary>
    public const ushort Unknown = 1;
    public const ushort Number = 2;
    public const ushort Latin = 3;
    public const ushort Symbol = 4;
    public const ushort Opening = 5;
    public const ushort Closing = 6;
    public const ushort Comma = 7;
    public const ushort ListComma = 8;
    public const ushort Colon = 9;
    public const ushort Semicolon = 10;
    public const ushort Stop = 11;
    public const ushort Question = 12;
    public const ushort Exclamation = 13;

    /// <summary>A run of kana, Hangul or Zhuyin.</summary>
    public const ushort Foreign = 14;

    /// <summary>No character: spaces and invisible marks fold to it, and it never stands in a sentence.</summary>
    public const ushort Nothing = 15;
    public const ushort FirstHan = 16;

    private readonly Block<ushort> ids;
    private readonly Block<char> characters;

    public Alphabet(PartReader part)
    {
        ids = part.Array<ushort>(char.MaxValue + 1);
        characters = part.Array<char>();
        var inRange =
            Count is >= FirstHan and <= ushort.MaxValue
            && !ids.Span.ContainsAnyExceptInRange((ushort)0, (ushort)(Count - 1));
        part.Require(inRange, "an id is out of range");
    }

    public int Count => characters.Length;

    public static bool IsHan(ushort id) => id >= FirstHan;

    public static bool EndsSentence(ushort id) => id is >= Semicolon and <= Exclamation;

    public static bool EndsClause(ushort id) => id is Boundary or (>= Comma and <= Exclamation);

    public ushort Fold(char character) => ids[character];

    /// <summary>One id for each UTF-16 unit; meant for words.</summary>
    public ushort[] Fold(ReadOnlySpan<char> word)
    {
        var folded = new ushort[word.Length];
        for (var i = 0; i < word.Length; i++)
            folded[i] = ids[word[i]];
        return folded;
    }

    /// <summary>The id's Simplified character, or a mark that stands for its class.</summary>
    public char Character(ushort id) => characters[id];

    public string Spell(ReadOnlySpan<ushort> folded)
    {
        var spelled = new char[folded.Length];
        for (var i = 0; i < folded.Length; i++)
            spelled[i] = characters[folded[i]];
        return new string(spelled);
    }

    /// <summary>The one spelling that a word's forms in both scripts share.</summary>
    public string FoldedSpelling(string word) => Spell(Fold(word));
}
