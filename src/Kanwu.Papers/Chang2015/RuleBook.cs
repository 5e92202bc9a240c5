using Kanwu.Papers.Segmenting;

namespace Kanwu.Papers.Chang2015;

/// <summary>The rules of a rule file, in order, and its named lists of words.</summary>
internal sealed record RuleBook(IReadOnlyList<Rule> Rules, IReadOnlyDictionary<string, Matcher> Lists)
{
    private readonly ILookup<ushort, Rule> byWrong = Rules
        .SelectMany(rule => rule.Wrong, (rule, wrong) => (rule, wrong))
        .ToLookup(pair => pair.wrong, pair => pair.rule);

    /// <summary>The first rule that fires at each position where one does.</summary>
    public IEnumerable<(int Position, Rule Rule)> Verdicts(ushort[] ids, Word[] words)
    {
        var betweenWords = Rule.Boundaries(words);
        return (
            from position in Enumerable.Range(0, ids.Length)
            from rule in byWrong[ids[position]].Where(rule => rule.Matches(ids, betweenWords, position)).Take(1)
            select (position, rule)
        );
    }
}
