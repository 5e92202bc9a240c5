using Kanwu.LanguageModels;
using Kanwu.Storage;
using Kanwu.Text;

namespace Kanwu.Scripts;

/// <summary>A way of writing an id.</summary>
/// <param name="Character">The written character.</param>
/// <param name="Standard">The commonest of its accepted variants (裡 for 裏), which stands for them all.</param>
internal readonly record struct Form(char Character, char Standard);

/// <summary>Unfolds ids: a logistic model picks among a script's forms (發, 髮) from the folded neighbours.</summary>
internal sealed class Forms
{
    public const string Part = "forms";
    public const int FeatureCount = 8;
    public const int WeightCount = 1 << 20;
    public const float WeightsPerNat = 12;

    /// <summary>The <see cref="Lean(char)"/> of a character that only one script has.</summary>
    public const int Exclusive = 8;

    /// <summary>The lean of one such character beside a few that lean slightly the other way.</summary>
    private const int Certain = Exclusive - 3;

    private readonly Block<sbyte> leans;
    private readonly Rows<Form> forms;
    private readonly Block<sbyte> weights;

    public Forms(PartReader part, int alphabetSize)
    {
        leans = part.Array<sbyte>(char.MaxValue + 1);
        forms = part.Rows<Form>();
        weights = part.Array<sbyte>(WeightCount);
        part.Require(forms.Count == 2 * alphabetSize, "it belongs to another alphabet");
    }

    /// <summary>Where the weights for one form in one context lie.</summary>
    public static void Locate(Script script, char standard, ReadOnlySpan<ushort> ids, int position, Span<int> slots)
    {
        Span<ulong> near = stackalloc ulong[5];
        for (var i = 0; i < near.Length; i++)
            near[i] =
                (uint)(position + i - 2) < ids.Length && ids[position + i - 2] is var id && !Alphabet.EndsClause(id)
                    ? id
                    : 0UL;
        ReadOnlySpan<ulong> features =
        [
            0,
            near[1],
            near[3],
            (near[0] << 16) | near[1],
            (near[3] << 16) | near[4],
            (near[1] << 16) | near[3],
            near[0],
            near[4],
        ];
        for (var i = 0; i < FeatureCount; i++)
            slots[i] = (int)(
                NgramTable.Key(features[i] | ((ulong)i << 32) | ((ulong)script << 40), standard) % WeightCount
            );
    }

    /// <summary>Above 0 for a character that suggests Traditional text, below 0 for Simplified.</summary>
    public int Lean(char character) => leans[character];

    public int Lean(ReadOnlySpan<char> text)
    {
        var sum = 0;
        foreach (var character in text)
            sum += leans[character];
        return sum;
    }

    /// <summary>The script that the start of a text shows, if any.</summary>
    public Script? ScriptOf(ReadOnlySpan<char> text) =>
        Lean(text[..Math.Min(text.Length, 100_000)]) switch
        {
            >= Certain => Script.Traditional,
            <= -Certain => Script.Simplified,
            _ => null,
        };

    /// <summary>The ways of writing a Han id in a script, commonest first.</summary>
    public ReadOnlySpan<Form> Of(ushort id, Script script) => forms[(2 * id) + (int)script];

    /// <summary>
    /// How well a form fits its context, in nats. Only differences between forms of one id mean anything.
    /// </summary>
    public float Score(Script script, Form form, ReadOnlySpan<ushort> ids, int position)
    {
        Span<int> slots = stackalloc int[FeatureCount];
        Locate(script, form.Standard, ids, position, slots);
        var sum = 0;
        foreach (var slot in slots)
            sum += weights[slot];
        return sum / WeightsPerNat;
    }

    /// <summary>The form that fits best at a position.</summary>
    public Form Best(Script script, ReadOnlySpan<ushort> ids, int position)
    {
        var choices = Of(ids[position], script);
        var (best, bestScore) = (choices[0], float.NegativeInfinity);
        for (var i = 0; choices.Length > 1 && i < choices.Length; i++)
        {
            if (
                choices[i].Character == choices[i].Standard
                && Score(script, choices[i], ids, position) is var score
                && score > bestScore
            )
                (best, bestScore) = (choices[i], score);
        }

        return best;
    }
}
