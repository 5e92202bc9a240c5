using Kanwu.Text;

namespace Kanwu.Scripts;

/// <summary>One document's script and its choice among accepted variants, in which suggestions are written.</summary>
internal sealed class Spelling
{
    private const int Certain = Forms.Exclusive - 3;

    private readonly Forms forms;
    private readonly string text;
    private readonly Range range;
    private readonly Script fallback;
    private int? lean;

    /// <param name="forms">The model.</param>
    /// <param name="text">The document.</param>
    /// <param name="range">The passage whose habits count.</param>
    /// <param name="language">Decides the script when the text does not.</param>
    public Spelling(Forms forms, string text, Range range, MessageLanguage language)
    {
        this.forms = forms;
        this.text = text;
        this.range = range;
        fallback = language == MessageLanguage.SimplifiedChinese ? Script.Simplified : Script.Traditional;
    }

    /// <summary>The sentence's script; where it shows none, the passage's.</summary>
    public Script ScriptOf(Sentence sentence) => (Math.Abs(OwnLean(sentence)) >= Certain ? OwnLean(sentence) : LeanInContext(sentence)) switch
    {
        > 0 => Script.Traditional,
        < 0 => Script.Simplified,
        _ => fallback,
    };

    /// <summary>Whether characters that only one script has, and more than one stray among the other script's, decide it.</summary>
    public bool IsCertain(Sentence sentence) => LeanInContext(sentence) * (ScriptOf(sentence) == Script.Traditional ? 1 : -1) >= Certain;

    /// <summary>Writes the id at a position of <paramref name="ids"/>, which are the sentence's after a correction.</summary>
    public char Write(Script script, ReadOnlySpan<ushort> ids, int position)
    {
        var standard = forms.Best(script, ids, position).Standard;
        var (chosen, most) = (standard, -1);
        var choices = forms.Of(ids[position], script);
        for (var i = 0; choices.Length > 1 && i < choices.Length; i++)
        {
            if (choices[i].Standard == standard && text.AsSpan(range).Count(choices[i].Character) is var uses && uses > most)
                (chosen, most) = (choices[i].Character, uses);
        }

        // A writer of 看着 still writes 著名, as Simplified text does.
        return standard == '著' && text.AsSpan(range).Contains('着') ? forms.Best(Script.Simplified, ids, position).Standard : chosen;
    }

    private int OwnLean(Sentence sentence) => Lean(text.AsSpan(sentence.Offsets[0]..sentence.Offsets[^1]));

    private int LeanInContext(Sentence sentence)
    {
        lean ??= Lean(text.AsSpan(range));
        var own = OwnLean(sentence);
        return own + Math.Clamp(lean.Value - own, -Forms.Exclusive - 4, Forms.Exclusive + 4);
    }

    private int Lean(ReadOnlySpan<char> stretch)
    {
        var sum = 0;
        foreach (var character in stretch)
            sum += forms.Lean(character);
        return sum;
    }
}
