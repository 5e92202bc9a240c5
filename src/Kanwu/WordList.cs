using Kanwu.Personal;

namespace Kanwu;

/// <summary>The user's own words and corrections, which always win over the model.</summary>
/// <remarks>
/// A word is never flagged, and its misspellings are corrected to it. A correction applies wherever its wrong side
/// stands, except inside a longer entry. Immutable, and safe on any thread.
/// </remarks>
public sealed class WordList
{
    private WordList(WordTable[] tables, string[] doubts) => (Tables, Doubts) = (tables, doubts);

    /// <summary>A list with no entries.</summary>
    public static WordList Empty { get; } = new([], []);

    /// <summary>One table for each list that was combined; a later one wins.</summary>
    internal WordTable[] Tables { get; }

    /// <summary>What to tell the user of lines that could mean two things. Each names its line.</summary>
    internal string[] Doubts { get; }

    /// <summary>Reads one entry a line: a word, or <c>wrong → right</c> (also with <c>-&gt;</c> or a tab).</summary>
    /// <remarks>
    /// <c>=word</c> accepts a word and corrects nothing to it. The lines of jieba and pycorrector, and names separated
    /// by commas, are read too. Blank lines, lines that start with # and columns after the second are skipped.
    /// </remarks>
    /// <exception cref="KanwuException">A correction lacks a side. The message starts with its line.</exception>
    public static WordList Parse(string text)
    {
        ArgumentNullException.ThrowIfNull(text);
        var table = new WordTable(text.AsSpan().Count('\n') + 1);
        var reader = new WordListReader(table);
        foreach (var line in text.AsSpan().TrimStart('\uFEFF').EnumerateLines())
            reader.ReadLine(line);
        return table.IsEmpty ? Empty : new WordList([table], [.. reader.Doubts]);
    }

    /// <summary>
    /// The entries of both lists; where they disagree, <paramref name="other"/> wins. Copies no entries.
    /// </summary>
    public WordList Combine(WordList other)
    {
        ArgumentNullException.ThrowIfNull(other);
        return new WordList([.. Tables, .. other.Tables], [.. Doubts, .. other.Doubts]);
    }

    /// <summary>The same list, with its doubts naming the file that it was read from.</summary>
    internal WordList From(string path) => new(Tables, Array.ConvertAll(Doubts, doubt => $"{path}: {doubt}"));
}
