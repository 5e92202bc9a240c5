using Kanwu.Errors;
using Kanwu.Reader.Engine;
using Kanwu.Reader.Pretrained;
using Kanwu.Text;

namespace Kanwu.Reader.Ranking;

/// <summary>
/// Tags a run of sentences once, and a short stretch of it again after a correction. Not thread-safe.
/// </summary>
internal sealed class RunReader(RowReader rows, Tokeniser tokeniser, Channel channel)
{
    /// <summary>Tokens on each side of a stretch that is tagged again.</summary>
    private const int Context = 14;

    private Sentence[] run = [];
    private TaggedTokens? tagged;

    public void Enter(IReadOnlyList<Sentence> sentences) => (run, tagged) = ([.. sentences], null);

    /// <summary>Whether this is one of the run's sentences with corrections made.</summary>
    public bool IsCorrected(Sentence sentence) =>
        IndexOf(sentence) is >= 0 and var index && run[index].Ids != sentence.Ids;

    public SentenceView Read(Sentence sentence, ReadOnlySpan<bool> open)
    {
        if (IndexOf(sentence) < 0)
            Enter([sentence]);
        var index = IndexOf(sentence);
        var shift = run.Take(index).Sum(earlier => earlier.Length - 2);
        if (!IsCorrected(sentence))
            return View(sentence, tagged ??= Tag(run.SelectMany(tokeniser.Tokens)), shift);

        // Token i of the sentence is at shift + i - 1 here, since these tokens have no opening boundary.
        int[] tokens = [.. run.SelectMany((other, i) => tokeniser.Tokens(i == index ? sentence : other))];
        var start = Math.Max(0, shift + open.IndexOf(true) - 1 - Context);
        var end = Math.Min(tokens.Length, shift + open.LastIndexOf(true) + Context);
        return View(sentence, Tag(tokens[start..end]), shift - start);
    }

    private int IndexOf(Sentence sentence) =>
        Array.FindIndex(run, own => ReferenceEquals(own.Text, sentence.Text) && own.Offsets[0] == sentence.Offsets[0]);

    private TaggedTokens Tag(IEnumerable<int> tokens)
    {
        int[] row = [tokeniser.Vocabulary.Start, .. tokens, tokeniser.Vocabulary.End];
        return new TaggedTokens(row, rows.Read(row));
    }

    private SentenceView View(Sentence sentence, TaggedTokens row, int shift) =>
        new(sentence, row, shift, rows, tokeniser, channel);
}
