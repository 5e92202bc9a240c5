using Kanwu.LanguageModels;
using Kanwu.Text;

namespace Kanwu.Proposing;

/// <summary>What a character model says of an edit.</summary>
/// <param name="Gain">How much the sentence's cost falls.</param>
/// <param name="First">The cost of the first token from the edit on.</param>
/// <param name="Following">The cost of the token after the edit.</param>
/// <param name="LeftMatch">The length of the n-gram that ends at the first token.</param>
/// <param name="RightMatch">How many tokens after the edit have an n-gram that reaches back into it.</param>
/// <param name="LongestMatch">The longest n-gram that holds the edit.</param>
internal readonly record struct Rescoring(
    int Gain,
    int First,
    int Following,
    int LeftMatch,
    int RightMatch,
    int LongestMatch
);

/// <summary>
/// A sentence under one character model, kept so that an edit costs only the window that it touches. Reused from
/// sentence to sentence.
/// </summary>
internal sealed class ScoredSentence(NgramModel model)
{
    /// <summary>Room for a sentence, its closing tokens and what edits insert.</summary>
    public const int Capacity = 2 * Sentences.MaxLength;

    private readonly NgramState[] states = new NgramState[Capacity];
    private readonly int[] costs = new int[Capacity];
    private ushort[] ids = [];

    /// <summary>The mean cost of a token, in nats.</summary>
    public float MeanCost { get; private set; }

    public void Read(ushort[] sentence)
    {
        if (ids == sentence)
            return;
        ids = sentence;
        var state = states[0] = model.Start;
        var (total, history, ahead) = (0, 0UL, 1);
        for (var i = 1; i < sentence.Length; i++)
        {
            for (; ahead < Math.Min(i + 3, sentence.Length); history = (history << 16) | sentence[ahead++])
                model.Prefetch(history, sentence[ahead], 2, 4);
            total += costs[i] = model.Next(ref state, sentence[i]);
            states[i] = state;
        }

        costs.AsSpan(sentence.Length, 4).Clear();
        MeanCost = Cost.Nats(total) / (sentence.Length - 2);
    }

    /// <summary>The cost of a token; 0 for a few places past the end.</summary>
    public int CostAt(int position) => costs[position];

    /// <summary>The text as written, described as <see cref="Rescore"/> describes it after the edit.</summary>
    public Rescoring AsWritten(Edit edit)
    {
        var (right, longest) = (0, states[edit.Start].Length);
        for (var i = edit.End; i < ids.Length && states[i].Length > i - edit.End + 1; i++)
            (right, longest) = (right + 1, Math.Max(longest, states[i].Length));
        return new Rescoring(0, costs[edit.Start], costs[edit.End], states[edit.Start].Length, right, longest);
    }

    /// <summary>Starts loading the trigrams that a substitution will be rescored with.</summary>
    public void Prefetch(int position, ushort id)
    {
        var history = states[position - 1].History;
        model.Prefetch(history, id, 3, Math.Min(3, states[position - 1].Length + 1));
        model.Prefetch((history << 16) | id, ids[position + 1], 3, 3);
        if (position + 2 < ids.Length)
            model.Prefetch(((ulong)id << 16) | ids[position + 1], ids[position + 2], 3, 3);
    }

    public Rescoring Rescore(Edit edit)
    {
        var state = states[edit.Start - 1];
        int gain = 0,
            first = 0,
            following = 0,
            left = 0,
            right = 0,
            longest = 0;
        for (var i = edit.Start; i < edit.End; i++)
            gain += costs[i];
        if (edit.Added > 0)
        {
            gain -= first = model.Next(ref state, edit.First);
            longest = left = state.Length;
        }

        if (edit.Added > 1)
            gain -= model.Next(ref state, edit.Second);
        for (var i = edit.End; i < ids.Length; i++)
        {
            var cost = model.Next(ref state, ids[i]);
            gain += costs[i] - cost;
            var past = i - edit.End + 1;
            if (past == 1)
                (following, first, left) = edit.Added > 0 ? (cost, first, left) : (cost, cost, state.Length);
            if (state.Length > past)
                (right, longest) = (past, Math.Max(longest, state.Length));
            if (past == model.Order - 1 || (state.Length <= past && states[i].Length <= past))
                break;
        }

        return new Rescoring(gain, first, following, left, right, longest);
    }
}
