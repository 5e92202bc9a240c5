using Kanwu.Papers.Running;
using Kanwu.Papers.Segmenting;
using Kanwu.Text;
using Kanwu.Words;

namespace Kanwu.Papers.Chang2015;

/// <summary>Reads a rule file. The head of rules.txt describes the format.</summary>
internal sealed class RuleFormat
{
    private const int MostElements = 12;

    private readonly UserFile file;
    private readonly Alphabet alphabet;
    private readonly Dictionary<string, Matcher> lists;
    private readonly List<Rule> rules = [];
    private NumberedLine line;
    private string? name;

    private RuleFormat(UserFile file, Alphabet alphabet, Vocabulary dictionary)
    {
        this.file = file;
        this.alphabet = alphabet;
        var numeral = OfClass(WordClass.Numeral);
        lists = new()
        {
            ["noun"] = OfClass(WordClass.Noun, WordClass.Person, WordClass.Place, WordClass.ProperNoun),
            ["verb"] = OfClass(WordClass.Verb),
            ["adjective"] = OfClass(WordClass.Adjective),
            ["idiom"] = OfClass(WordClass.Idiom),
            ["place"] = OfClass(WordClass.Place),
            ["number"] = tokens => tokens is [Alphabet.Number] || numeral(tokens),
            ["doubled"] = tokens => tokens is [>= Alphabet.FirstHan and var a, var b, var c, var d] && a == b && c == d,
            ["edge"] = tokens =>
                tokens is [var id]
                && (Alphabet.EndsClause(id) || id is Alphabet.Opening or Alphabet.Closing or Alphabet.Symbol),
        };

        Matcher OfClass(params WordClass[] classes) =>
            tokens =>
            {
                var node = dictionary.Lexicon.Find(tokens);
                return (tokens.Length == 1 || dictionary.Has(node, tokens.Length))
                    && Array.IndexOf(classes, dictionary.Lexicon[node].Class) >= 0;
            };
    }

    public static string BuiltInText
    {
        get
        {
            using var reader = new StreamReader(typeof(RuleFormat).Assembly.GetManifestResourceStream("rules.txt")!);
            return reader.ReadToEnd();
        }
    }

    public static UserFile BuiltIn => UserFile.Of("rules.txt", BuiltInText);

    public static RuleBook Parse(UserFile file, Alphabet alphabet, Vocabulary dictionary)
    {
        var format = new RuleFormat(file, alphabet, dictionary);
        foreach (var line in file.Entries())
            format.Read(line);
        return format.name is null
            ? new RuleBook(format.rules, format.lists)
            : throw format.Fault("the last rule has no pattern");
    }

    private static string[] Items(string text) =>
        text.Split([' ', '\t', '\u3000'], StringSplitOptions.RemoveEmptyEntries);

    private void Read(NumberedLine next)
    {
        line = next;
        if (line.Text.Split([':', '：'], 2, StringSplitOptions.TrimEntries) is not [var key, var value])
            throw Fault("expected a keyword, a colon and its value");
        switch (Items(key))
        {
            case ["version"] when value != "1":
                throw Fault($"this Kanwu reads version 1 of the rule format, not {value}");
            case ["version"]:
                break;
            case ["list", var list]:
                var words = Literals(Items(value));
                lists[list] = lists.TryGetValue(list, out var earlier)
                    ? tokens => earlier(tokens) || words(tokens)
                    : words;
                break;
            case ["rule"]:
                name = name is null ? value : throw Fault("the rule before this one has no pattern");
                break;
            case ["pattern"]:
                rules.Add(Pattern(name ?? throw Fault("a pattern must follow a rule line"), Items(value)));
                name = null;
                break;
            case ["fires" or "quiet"] when rules.Count > 0 && name is null:
                (key == "fires" ? rules[^1].Fires : rules[^1].Quiet).Add(value);
                break;
            default:
                throw Fault("expected version, list NAME, rule or pattern, or after a pattern fires or quiet");
        }
    }

    private Rule Pattern(string ruleName, string[] items)
    {
        var target = Array.FindIndex(items, item => item.StartsWith('['));
        if (
            target < 0
            || items[target] is not ['[', .. { Length: > 0 } wrong, '→', var right, ']']
            || !alphabet.Fold(wrong.Replace("|", "") + right).All(Alphabet.IsHan)
        )
            throw Fault("a pattern needs one correction, such as [的→得] or [的|得→地]");
        if (items.Length > MostElements)
            throw Fault($"a pattern may have up to {MostElements} items");
        if (alphabet.Fold(wrong).Contains(alphabet.Fold(right)))
            throw Fault("a rule cannot tell apart two forms of one character");
        Element[] before = [.. items.Take(target).Reverse().Select(ElementOf)];
        Element[] after = [.. items.Skip(target + 1).Select(ElementOf)];
        return new Rule(ruleName, before, alphabet.Fold(wrong.Replace("|", "")), alphabet.Fold(right), after);
    }

    private Element ElementOf(string item)
    {
        var alternatives = item.TrimStart('!')
            .TrimEnd('?')
            .Split('|')
            .ToLookup(alternative => alternative is ['<', .., '>']);
        var named = alternatives[true].Select(ListNamed);
        return new Element([.. named, Literals(alternatives[false])], item.EndsWith('?'), item.StartsWith('!'));
    }

    private Matcher ListNamed(string bracketed) =>
        lists.GetValueOrDefault(bracketed[1..^1])
        ?? throw Fault($"there is no list {bracketed}; those so far are {string.Join(", ", lists.Keys)}");

    private ushort[] FoldWord(string word) =>
        word.Length is > 0 and <= Lexicon.MaxWordLength && !word.Any(char.IsAscii)
            ? alphabet.Fold(word)
            : throw Fault($"'{word}' is not a Chinese word of up to {Lexicon.MaxWordLength} characters");

    private Matcher Literals(IEnumerable<string> words)
    {
        var folded = words
            .Select(FoldWord)
            .GroupBy(word => word[0])
            .ToDictionary(group => group.Key, group => group.ToArray());
        return tokens =>
        {
            foreach (var word in folded.GetValueOrDefault(tokens[0], []))
            {
                if (tokens.SequenceEqual(word))
                    return true;
            }

            return false;
        };
    }

    private KanwuException Fault(string cause) => file.Fault(line, cause);
}
