using Kanwu.Characters;
using Kanwu.Checking;
using Kanwu.Text;

namespace Kanwu.Personal;

/// <summary>Finds stretches that are likelier to be a listed word, misspelled, than to be ordinary text.</summary>
/// <remarks>
/// A noisy channel: the word costs what any listed word does, plus each slip; the stretch costs what the character
/// model
/// says. So a strange string that is near a listed name is corrected, and fluent text that happens to be near one is
/// not.
/// </remarks>
internal sealed class Misspellings(CheckingModel model, CheckerOptions options)
{
    private const int MostSuggestions = 3;

    // Costs in nats.
    private const double ListedWord = 4.5;
    private const double SameSound = 3;
    private const double OtherTone = 4;
    private const double NearSoundOrShape = 5.5;
    private const double TwoCharacterWord = 3;
    private const double InDictionaryWord = 2;

    /// <summary>
    /// Closer than <see cref="Shapes.Alike"/>: one shared component would turn a surname into another.
    /// </summary>
    private const double EasilyMistaken = 0.64;

    /// <summary>The character model is too sure of itself by about this factor.</summary>
    private const double Temperature = 1.5;

    /// <summary>
    /// Findings that reach the mode's bar, outside the entries that stand in the text. They may overlap.
    /// </summary>
    public List<Finding> Find(string text, Coverage entries, CancellationToken cancellationToken)
    {
        var indexes = Array.ConvertAll(options.Words.Tables, table => table.NearWords(model.Characters));
        var lengths = indexes.Aggregate(0, (all, index) => all | index.Lengths);

        // The longer the list, the less likely each word.
        var wordCost = ListedWord + (0.6 * Math.Log(1 + indexes.Sum(index => index.WordCount)));
        var (findings, near) = (new List<Finding>(), new List<string>());
        for (var offset = 0; offset < text.Length && lengths != 0; offset++)
        {
            cancellationToken.ThrowIfCancellationRequested();
            for (var length = 2; lengths >> length != 0 && offset + length <= text.Length; length++)
            {
                if ((lengths >> length) % 2 == 0)
                    continue;
                near.Clear();
                foreach (var index in indexes)
                    index.Collect(text.AsSpan(offset, length), near);
                if (near.Count > 0 && Judge(new Stretch(text, offset, length), near, wordCost, entries) is { } finding)
                    findings.Add(finding);
            }
        }

        return findings;
    }

    private Finding? Judge(Stretch place, List<string> near, double wordCost, Coverage entries)
    {
        var written = place.CostWith(place.Written, model);
        if (
            IsDictionaryWord(place.Written)
            || (place.Length == 2 && (written.Own < wordCost + SameSound || IsInDictionaryWord(place)))
        )
            return null;

        var odds = new Dictionary<string, double>();
        foreach (var word in near)
        {
            if (!Attracts(word) || SlipCost(place, word, entries) is not { } slips)
                continue;
            var meant = place.CostWith(word, model);

            // In 语言几无区别, 语言 is a word and 几 belongs to what follows, so a listed 语言级 explains nothing more.
            var isOtherWords = EndsAfterDictionaryWord(place, word) && written.Following < meant.Following;
            var own = isOtherWords ? meant.Own : Math.Min(wordCost, meant.Own);
            var gain = written.Own + written.Following - own - meant.Following - slips;
            odds[word] = Math.Exp(Math.Min(gain / Temperature, 20));
        }

        var total = 1 + odds.Values.Sum();
        if (odds.Count == 0 || odds.Values.Max() / total < Thresholds.Of(options.Mode))
            return null;
        Suggestion[] suggestions =
        [
            .. odds.OrderByDescending(word => word.Value)
                .ThenBy(word => word.Key, StringComparer.Ordinal)
                .Take(MostSuggestions)
                .Select(word => new Suggestion(word.Key, Math.Min(0.99, word.Value / total))),
        ];
        return ListedWords.FindingAt(place, suggestions, model, options);
    }

    /// <summary>
    /// Whether a stretch differs from a word only in its last character, and the rest is a word in itself.
    /// </summary>
    private bool EndsAfterDictionaryWord(Stretch place, string word) =>
        place.Length > 2 && word.AsSpan().StartsWith(place.Written[..^1]) && IsDictionaryWord(place.Written[..^1]);

    /// <summary>The last list that has the word decides.</summary>
    private bool Attracts(string word) =>
        options.Words.Tables.Select(table => table.Attracts(word)).Last(attracts => attracts is not null) == true;

    /// <summary>The cost of writing the stretch for the word, or null if no slip would.</summary>
    private double? SlipCost(Stretch place, string word, Coverage entries)
    {
        var (cost, slips) = (place.Length == 2 ? TwoCharacterWord : 0, 0);
        for (var i = 0; i < word.Length; i++)
        {
            var written = place.Text[place.Offset + i];
            if (written == word[i])
                continue;
            if (entries.Overlaps(place.Offset + i, 1) || SlipCost(written, word[i]) is not { } slip)
                return null;
            (cost, slips) = (
                cost
                    + slip
                    + (IsInDictionaryWord(place with { Offset = place.Offset + i, Length = 1 }) ? InDictionaryWord : 0),
                slips + 1
            );
        }

        return slips > 0 && slips <= word.Length / 2 ? cost : null;
    }

    private double? SlipCost(char written, char meant)
    {
        // The other script, or a variant, is the writer's choice.
        var id = model.Alphabet.Fold(written);
        if (
            !Stretch.IsHan(written)
            || !Stretch.IsHan(meant)
            || (Alphabet.IsHan(id) && id == model.Alphabet.Fold(meant))
        )
            return null;
        double? cost = null;
        foreach (var heard in model.Characters.CommonReadings(written))
        {
            foreach (var said in model.Characters.CommonReadings(meant))
            {
                if (Sounds.Fuzzy(heard) == Sounds.Fuzzy(said))
                    cost = Math.Min(
                        cost ?? NearSoundOrShape,
                        heard == said ? SameSound
                            : heard.Syllable == said.Syllable ? OtherTone
                            : NearSoundOrShape
                    );
            }
        }

        return cost ?? (model.Characters.Shape(written, meant) >= EasilyMistaken ? NearSoundOrShape : null);
    }

    /// <summary>Whether any of its characters makes a dictionary word with a neighbour.</summary>
    private bool IsInDictionaryWord(Stretch place)
    {
        for (var start = Math.Max(0, place.Offset - 1); start < place.End && start + 1 < place.Text.Length; start++)
        {
            if (IsDictionaryWord(place.Text.AsSpan(start, 2)))
                return true;
        }

        return false;
    }

    private bool IsDictionaryWord(ReadOnlySpan<char> word) =>
        Alphabet.IsHan(model.Alphabet.Fold(word[0]))
        && model.Lexicon[model.Lexicon.Find(model.Alphabet.Fold(word))].InDictionary;
}
