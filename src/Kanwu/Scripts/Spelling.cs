using Kanwu.Text;

namespace Kanwu.Scripts;

/// <summary>One document's script and its choice among accepted variants, in which suggestions are written.</summary>
/// <param name="forms">The model.</param>
/// <param name="text">The document.</param>
/// <param name="range">The passage whose habits count.</param>
/// <param name="options">Decide the script when the text does not.</param>
internal sealed class Spelling(Forms forms, string text, Range range, CheckerOptions options)
{
    private const int LineReach = 80;

    private Script? passageScript;

    /// <summary>The script that the sentence shows, or else its line, or else the passage.</summary>
    public Script ScriptOf(Sentence sentence) =>
        forms.ScriptOf(sentence.Source) ?? forms.ScriptOf(Line(sentence)) ?? (passageScript ??= PassageScript());

    /// <summary>
    /// Whether the sentence's own line shows its script. A cell or a quoted term may be in the other script on purpose.
    /// </summary>
    public bool IsCertain(Sentence sentence) => forms.ScriptOf(Line(sentence)) == ScriptOf(sentence);

    /// <summary>
    /// Whether a token is a Simplified character astray in a sentence that is otherwise plainly Traditional.
    /// </summary>
    public bool IsAstray(Sentence sentence, int position)
    {
        if (forms.Lean(sentence.Written(position)) != -Forms.Exclusive)
            return false;
        var strays = 0;
        foreach (var character in sentence.Source)
            strays += forms.Lean(character) == -Forms.Exclusive ? 1 : 0;
        return strays <= 2 && forms.Lean(Line(sentence)) >= strays * Forms.Exclusive;
    }

    /// <summary>
    /// Writes the id at a position of <paramref name="ids"/>, which are the sentence's after a correction.
    /// </summary>
    public char Write(Script script, ReadOnlySpan<ushort> ids, int position)
    {
        var standard = forms.Best(script, ids, position).Standard;
        var (chosen, most) = (standard, -1);
        var choices = forms.Of(ids[position], script);
        for (var i = 0; choices.Length > 1 && i < choices.Length; i++)
        {
            if (
                choices[i].Standard == standard
                && text.AsSpan(range).Count(choices[i].Character) is var uses
                && uses > most
            )
                (chosen, most) = (choices[i].Character, uses);
        }

        // A writer of 看着 still writes 著名, as Simplified text does.
        return standard == '著' && text.AsSpan(range).Contains('着')
            ? forms.Best(Script.Simplified, ids, position).Standard
            : chosen;
    }

    private Script PassageScript() =>
        forms.ScriptOf(text.AsSpan(range))
        ?? options.SurroundingScript
        ?? (
            options.Language == MessageLanguage.SimplifiedChinese || forms.Lean(text.AsSpan(range)) < 0
                ? Script.Simplified
                : Script.Traditional
        );

    /// <summary>The sentence and the nearby part of its line or cell.</summary>
    private ReadOnlySpan<char> Line(Sentence sentence)
    {
        var (start, end) = (sentence.Offsets[1], sentence.Offsets[^1] - 1);
        var before = text.AsSpan(Math.Max(0, start - LineReach)..start);
        var after = text.AsSpan(end..Math.Min(text.Length, end + LineReach));
        var lineStart = start - before.Length + before.LastIndexOfAny('\n', '\t') + 1;
        var lineEnd = end + (after.IndexOfAny('\n', '\t') is >= 0 and var stop ? stop : after.Length);
        return text.AsSpan(lineStart..lineEnd);
    }
}
