using Kanwu.Checking;
using Kanwu.LanguageModels;
using Kanwu.Text;

namespace Kanwu.Personal;

/// <summary>A stretch of a text, to be weighed against what might stand in its place.</summary>
internal readonly record struct Stretch(string Text, int Offset, int Length)
{
    /// <summary>As far as the character model looks.</summary>
    private const int Reach = 4;

    /// <summary>How far to look for signs of the text's script.</summary>
    private const int ScriptReach = 200;

    public int End => Offset + Length;

    public ReadOnlySpan<char> Written => Text.AsSpan(Offset, Length);

    public static bool IsHan(char character) => character is >= '\u3400' and <= '\u9FFF';

    /// <summary>What some words would cost here, in nats, and what the text that follows would then cost.</summary>
    public (double Own, double Following) CostWith(ReadOnlySpan<char> words, CheckingModel model)
    {
        var state = model.CharacterModel.Start;
        Read(Text.AsSpan(Math.Max(0, Offset - Reach)..Offset), model, ref state);
        var own = Read(words, model, ref state);
        var following = Text.AsSpan(End, Math.Min(Reach, Text.Length - End));
        var lineEnd = following.IndexOfAny('\r', '\n');
        return (own, Read(lineEnd < 0 ? following : following[..lineEnd], model, ref state));
    }

    /// <summary>How much better the text reads with a replacement, in nats.</summary>
    public double GainWith(string replacement, CheckingModel model)
    {
        var (before, after) = (CostWith(Written, model), CostWith(replacement, model));
        return before.Own + before.Following - after.Own - after.Following;
    }

    /// <summary>Whether replacing this stretch and applying a finding's suggestion give the same text.</summary>
    public bool Agrees(string replacement, Finding finding, Suggestion suggestion)
    {
        var (start, end) = (Math.Min(Offset, finding.Offset), Math.Max(End, finding.End));
        return string.Concat(Text.AsSpan(start..Offset), replacement, Text.AsSpan(End..end))
            == string.Concat(Text.AsSpan(start..finding.Offset), suggestion.Text, Text.AsSpan(finding.End..end));
    }

    /// <summary>The language for a message about this stretch; never <see cref="MessageLanguage.Auto"/>.</summary>
    public MessageLanguage Language(MessageLanguage chosen, CheckingModel model)
    {
        if (chosen != MessageLanguage.Auto)
            return chosen;
        var lean = 0;
        foreach (
            var character in Text.AsSpan(Math.Max(0, Offset - ScriptReach)..Math.Min(Text.Length, End + ScriptReach))
        )
            lean += model.Forms.Lean(character);
        return lean < 0 ? MessageLanguage.SimplifiedChinese : MessageLanguage.TraditionalChinese;
    }

    private static double Read(ReadOnlySpan<char> text, CheckingModel model, ref NgramState state)
    {
        var cost = 0;
        foreach (var character in text)
        {
            var id = model.Alphabet.Fold(character);
            if (id == Alphabet.Boundary)
                state = model.CharacterModel.Start;
            else if (id != Alphabet.Nothing)
                cost += model.CharacterModel.Next(ref state, id);
        }

        return Cost.Nats(cost);
    }
}
