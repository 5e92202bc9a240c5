using Kanwu.Text;

namespace Kanwu.Papers.Segmenting;

/// <summary>The papers' "sentence" is what lies between two marks, commas included.</summary>
internal static class Clauses
{
    /// <summary>The positions of the Han characters of each clause.</summary>
    public static IEnumerable<List<int>> Of(ushort[] ids)
    {
        List<int> clause = [];
        for (var position = 0; position < ids.Length; position++)
        {
            if (Alphabet.IsHan(ids[position]))
                clause.Add(position);
            else if (Alphabet.EndsClause(ids[position]) && clause.Count > 0)
            {
                yield return clause;
                clause = [];
            }
        }
    }
}
