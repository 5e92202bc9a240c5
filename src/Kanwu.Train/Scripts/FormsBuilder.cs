using Kanwu.Scripts;
using Kanwu.Storage;
using Kanwu.Text;
using Kanwu.Train.Characters;
using Kanwu.Train.Data;

namespace Kanwu.Train.Scripts;

/// <summary>
/// Lists each id's written forms, and learns from text of each script and from dictionaries which one goes where.
/// </summary>
internal sealed class FormsBuilder
{
    private const int CharactersPerSource = 6_000_000;
    private const int ExamplesPerForm = 40_000;
    private const int HeadwordRepeats = 3;

    /// <summary>A rarer character is a form only if it is its id's commonest, or an accepted variant.</summary>
    private const int LeastUses = 6;

    /// <summary>Pairs that are the writer's choice in Traditional text, beyond OpenCC's regional variants.</summary>
    private const string TraditionalChoices = "台臺你妳你祢它牠他祂姐姊鋪舖豔艷線綫啟啓跡蹟砲炮佔占布佈念唸侄姪";

    private readonly DataFolder data;
    private readonly Alphabet alphabet;
    private readonly List<(string Text, Script Script)> texts = [];
    private readonly int[][] counts = [new int[char.MaxValue + 1], new int[char.MaxValue + 1]];
    private readonly sbyte[] leans = new sbyte[char.MaxValue + 1];

    private FormsBuilder(DataFolder data, Alphabet alphabet) => (this.data, this.alphabet) = (data, alphabet);

    public static PartWriter Build(DataFolder data, Alphabet alphabet)
    {
        var builder = new FormsBuilder(data, alphabet);
        builder.ReadTexts();
        builder.FindLeans();
        var forms = builder.ListForms();
        return new PartWriter().Array<sbyte>(builder.leans).Rows(forms).Array<sbyte>(builder.Learn(forms));
    }

    private void ReadTexts()
    {
        foreach (
            var source in CorpusSource
                .In(data)
                .Where(source => source.TrainsLanguageModels && (source.IsTraditional || source.IsSimplified))
        )
        {
            var length = 0;
            texts.AddRange(
                source
                    .Paragraphs()
                    .TakeWhile(paragraph =>
                        (length += paragraph.Length) < CharactersPerSource / (source.IsTraditional ? 1 : 6)
                    )
                    .Select(paragraph => (paragraph, source.IsTraditional ? Script.Traditional : Script.Simplified))
            );
        }

        foreach (var entry in data.Dictionary.Where(entry => !entry.IsVariant))
        {
            Repeat(entry.Traditional, Script.Traditional, HeadwordRepeats);
            Repeat(entry.Simplified, Script.Simplified, HeadwordRepeats);
        }

        texts.AddRange(
            data.OpenCC("STPhrases").SelectMany(row => row.Skip(1)).Select(phrase => (phrase, Script.Traditional))
        );
        foreach (var (word, count) in data.TaiwanWords().Where(entry => entry.Word.Length > 1))
            Repeat(word, Script.Traditional, (int)Math.Log(1 + count));
        foreach (var (text, script) in texts)
        {
            foreach (var character in text)
                counts[(int)script][character]++;
        }
    }

    private void Repeat(string text, Script script, int times) =>
        texts.AddRange(Enumerable.Repeat((text, script), times));

    private void FindLeans()
    {
        var (traditional, simplified) = (counts[0], counts[1]);
        var ratio = (double)traditional.Sum() / simplified.Sum();
        foreach (var row in data.OpenCC("STCharacters").Where(row => row[0].Length == 1))
        {
            // 后 and 里 are Traditional too, but far commoner in Simplified text; so are forms such as 群 and 床 that
            // Taiwan prefers.
            var share = traditional[row[0][0]] / (ratio * (simplified[row[0][0]] + 1));
            leans[row[0][0]] = (sbyte)(
                share > 0.25 ? 0
                : row.Skip(1).Contains(row[0]) ? -1
                : -Forms.Exclusive
            );
        }

        // Hong Kong writes 着, 温 and 户, as Simplified text does.
        foreach (
            var form in data.OpenCC("HKVariants")
                .SelectMany(row => row.Skip(1))
                .Where(form => form.Length == 1 && leans[form[0]] < 0)
                .Append("着")
        )
            leans[form[0]] = -1;
        for (var c = 0; c <= char.MaxValue; c++)
        {
            var id = alphabet.Fold((char)c);
            if (Alphabet.IsHan(id) && alphabet.Character(id) != c && leans[c] == 0)
                leans[c] = (sbyte)(simplified[c] * ratio > 0.04 * traditional[c] ? 0 : Forms.Exclusive);
        }
    }

    private Form[][] ListForms()
    {
        var regional = data.OpenCC("TWVariants").Concat(data.OpenCC("HKVariants")).Select(row => string.Concat(row));
        var groups = regional.Concat(TraditionalChoices.Chunk(2).Select(pair => new string(pair)));
        var variants = groups
            .SelectMany(group => group.Select(character => (character, group)))
            .ToLookup(entry => entry.character, entry => entry.group);
        var written = AlphabetBuilder.MainBlocks.ToLookup(alphabet.Fold);
        return [.. Enumerable.Range(0, 2 * alphabet.Count).Select(row => List((ushort)(row / 2), (Script)(row % 2)))];

        Form[] List(ushort id, Script script)
        {
            var uses = counts[(int)script];
            var foreign = script == Script.Traditional ? -Forms.Exclusive : Forms.Exclusive;
            var own = written[id]
                .Where(c => Alphabet.IsHan(id) && leans[c] != foreign)
                .OrderByDescending(c => uses[c])
                .ToArray();
            var listed = own.Where((c, rank) => rank == 0 || uses[c] >= LeastUses || GroupsOf(c).Any())
                .DefaultIfEmpty(alphabet.Character(id))
                .ToArray();
            return Array.ConvertAll(listed, c => new Form(c, StandardOf(c)));

            IEnumerable<string> GroupsOf(char c) => script == Script.Traditional ? variants[c] : [];
            char StandardOf(char c) =>
                listed.First(other => other == c || GroupsOf(c).Any(group => group.Contains(other)));
        }
    }

    /// <summary>
    /// Softmax regression by AdaGrad. A very common form is sampled, and its examples weigh more to make up for it.
    /// </summary>
    private sbyte[] Learn(Form[][] forms)
    {
        var standards = forms.Select(row => row.Select(form => form.Standard).Distinct().ToArray()).ToArray();
        var random = new Random(1);
        List<(ushort[] Window, Script Script, int Right, float Weight)> found = [];
        foreach (var (text, script) in texts)
        {
            for (var i = 0; i < text.Length; i++)
            {
                var row = (2 * alphabet.Fold(text[i])) + (int)script;
                var weight = Math.Max(1, (float)counts[(int)script][text[i]] / ExamplesPerForm);
                if (standards[row].Length < 2 || random.NextDouble() * weight > 1)
                    continue;
                if (Array.Find(forms[row], form => form.Character == text[i]) is not { Standard: > '\0' } form)
                    continue;
                ushort[] window =
                [
                    .. Enumerable
                        .Range(i - 2, 5)
                        .Select(at => (uint)at < text.Length ? alphabet.Fold(text[at]) : Alphabet.Boundary),
                ];
                found.Add((window, script, Array.IndexOf(standards[row], form.Standard), weight));
            }
        }

        var examples = found.ToArray();
        var (weights, squares) = (new float[Forms.WeightCount], new float[Forms.WeightCount]);
        for (var epoch = 0; epoch < 3; epoch++)
        {
            random.Shuffle(examples);
            foreach (var (window, script, right, weight) in examples)
                Step(
                    standards[(2 * window[2]) + (int)script],
                    window,
                    script,
                    right,
                    MathF.Sqrt(weight),
                    weights,
                    squares
                );
        }

        return [.. weights.Select(weight => (sbyte)Math.Clamp(Math.Round(weight * Forms.WeightsPerNat), -127, 127))];
    }

    private static void Step(
        char[] choices,
        ushort[] window,
        Script script,
        int right,
        float weight,
        float[] weights,
        float[] squares
    )
    {
        Span<int> slots = stackalloc int[choices.Length * Forms.FeatureCount];
        Span<float> odds = stackalloc float[choices.Length];
        var total = 0f;
        for (var choice = 0; choice < choices.Length; choice++)
        {
            var own = slots.Slice(choice * Forms.FeatureCount, Forms.FeatureCount);
            Forms.Locate(script, choices[choice], window, 2, own);
            var score = 0f;
            foreach (var slot in own)
                score += weights[slot];
            total += odds[choice] = MathF.Exp(score);
        }

        for (var i = 0; i < slots.Length; i++)
        {
            var choice = i / Forms.FeatureCount;
            var gradient = weight * ((odds[choice] / total) - (choice == right ? 1 : 0));
            squares[slots[i]] += gradient * gradient;

            // The neighbours decide; characters two away, on their own, only lean.
            var rate = (i % Forms.FeatureCount) switch
            {
                1 or 2 => 0.6f,
                6 or 7 => 0.1f,
                _ => 0.35f,
            };
            weights[slots[i]] -= rate * gradient / MathF.Sqrt(squares[slots[i]] + 0.3f);
        }
    }
}
