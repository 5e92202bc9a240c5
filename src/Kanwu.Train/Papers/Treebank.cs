using Kanwu.Papers.Chang2015;
using Kanwu.Train.Data;

namespace Kanwu.Train.Papers;

/// <summary>Reads the words and universal tags of a CoNLL-U file.</summary>
internal static class Treebank
{
    public static IEnumerable<List<(string Word, Tag Tag)>> Read(string path) => Parse(TextFile.Lines(path), path);

    public static IEnumerable<List<(string Word, Tag Tag)>> Parse(IEnumerable<string> lines, string name)
    {
        List<(string, Tag)> sentence = [];
        foreach (var (index, line) in lines.Append("").Index())
        {
            if (line.Length == 0 && sentence.Count > 0)
            {
                yield return sentence;
                sentence = [];
            }
            else if (line is not ("" or ['#', ..]))
            {
                if (line.Split('\t') is not [var id, { Length: > 0 } word, _, var tag, ..])
                    throw new KanwuException($"{name}:{index + 1}: expected the columns of CoNLL-U.");

                // Ids such as 1-2 and 1.1 are not words of the text.
                if (id.All(char.IsAsciiDigit))
                    sentence.Add((word, TagOf(tag)));
            }
        }
    }

    private static Tag TagOf(string name) =>
        name switch
        {
            "CONJ" => Tag.Cconj,
            "SYM" => Tag.Punct,
            "INTJ" => Tag.Part,
            _ => Enum.GetValues<Tag>()
                .Skip(1)
                .FirstOrDefault(tag => name.Equals(tag.ToString(), StringComparison.OrdinalIgnoreCase), Tag.X),
        };
}
