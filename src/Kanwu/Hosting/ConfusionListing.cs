using System.Globalization;
using System.Text;
using Kanwu.Characters;
using Kanwu.Checking;
using Kanwu.Errors;
using Kanwu.LanguageModels;
using Kanwu.Scripts;
using Kanwu.Text;

namespace Kanwu.Hosting;

/// <summary>Lists what the error model confuses a character with, and why.</summary>
internal static class ConfusionListing
{
    /// <summary>Why two characters are confused, in the order shown.</summary>
    private enum Likeness
    {
        SameSound,
        OtherTone,
        NearSound,
        Shape,
        Keyboard,
        Other,
    }

    /// <summary>Writes an entry for each character, with at most so many of each kind of likeness.</summary>
    public static void Write(string text, int most, Checker checker, TextWriter output)
    {
        var model = checker.Model;
        if (text.Length == 0)
            throw new KanwuException("name a Chinese character, as in 'kanwu similar 徵'.");
        foreach (var rune in text.EnumerateRunes())
        {
            if (!rune.IsBmp || !Alphabet.IsHan(model.Alphabet.Fold((char)rune.Value)))
                throw new KanwuException($"'{rune}' is not among the Chinese characters that Kanwu knows.");
        }

        foreach (var character in text)
        {
            WriteCharacter(character, model.Characters, output);
            WriteConfusionSet(character, most, model, output);
        }
    }

    private static void WriteCharacter(char character, CharacterTable table, TextWriter output)
    {
        var parts = PrintableParts(table.Components(character)) is [_, ..] printable
            ? $"; parts {string.Join(' ', printable)}"
            : "";
        output.WriteLine(
            $"{character}  {string.Join(", ", table.Readings(character).ToArray().Select(PinyinAndZhuyin))}"
        );
        output.WriteLine($"    {table.Codes(character).Strokes} strokes; {Cangjie(table, character)}{parts}");
    }

    private static void WriteConfusionSet(char character, int most, CheckingModel model, TextWriter output)
    {
        var script = model.Forms.Lean(character) < 0 ? Script.Simplified : Script.Traditional;
        var set = model
            .Channel.MeantBy(model.Alphabet.Fold(character))
            .ToArray()
            .OrderBy(confusion => confusion.Cost + (model.EssayModel.Unigram(confusion.Intended) / 2))
            .Select(confusion =>
                Describe(
                    model.Characters,
                    character,
                    model.Forms.Of(confusion.Intended, script)[0].Character,
                    confusion
                )
            );
        foreach (var group in set.GroupBy(entry => entry.Likeness).OrderBy(group => group.Key))
        {
            output.WriteLine($"\n  {Heading(group.Key)}");
            foreach (var entry in group.Take(most))
                output.WriteLine($"    {entry.Line}");
        }

        output.WriteLine($"\n  The odds are those of writing {character} where the listed character is meant.\n");
    }

    private static string Heading(Likeness likeness) =>
        likeness switch
        {
            Likeness.SameSound => "Same sound and tone",
            Likeness.OtherTone => "Same sound, another tone",
            Likeness.NearSound => "Near sound",
            Likeness.Shape => "Near shape",
            Likeness.Keyboard => "Near on the keyboard",
            _ => "Confused for other reasons",
        };

    /// <summary>The largest parts that have a character of their own.</summary>
    private static List<char> PrintableParts(ReadOnlySpan<Component> components)
    {
        List<char> parts = [];
        var inside = int.MaxValue;
        foreach (var part in components)
        {
            if (part.Depth == 0 || part.Depth > inside)
                continue;
            inside = part.Code < '\uA000' ? part.Depth : int.MaxValue;
            if (inside == part.Depth)
                parts.Add(part.Code);
        }

        return parts;
    }

    private static string PinyinAndZhuyin(Reading reading) => $"{reading.Pinyin} {reading.Zhuyin}";

    private static string Cangjie(CharacterTable table, char character) =>
        $"Cangjie {Encoding.ASCII.GetString(table.Cangjie(character))}";

    private static (Likeness Likeness, string Line) Describe(
        CharacterTable table,
        char character,
        char other,
        Confusion confusion
    )
    {
        var (sound, _, reading) = table.Sound(character, other);
        var alike = table.Shape(character, other) >= Shapes.Alike;
        string?[] reasons =
        [
            sound <= SoundRelation.Keyboard ? PinyinAndZhuyin(reading) : null,
            !alike ? null
            : Shapes.SharedPart(table, character, other) is { } part ? $"both have {part.Code}"
            : "alike in outline",
            alike ? Cangjie(table, other) : null,
            confusion.Seen > 0 ? "seen in labelled mistakes" : null,
        ];
        var likeness = sound switch
        {
            SoundRelation.Same => Likeness.SameSound,
            SoundRelation.OtherTone => Likeness.OtherTone,
            <= SoundRelation.Learner => Likeness.NearSound,
            _ when alike => Likeness.Shape,
            SoundRelation.Keyboard => Likeness.Keyboard,
            _ => Likeness.Other,
        };
        return (
            likeness,
            string.Format(
                    CultureInfo.InvariantCulture,
                    "{0}  1 in {1,-10:N0} {2}",
                    other,
                    Math.Exp(Cost.Nats(confusion.Cost)),
                    string.Join("; ", reasons.OfType<string>())
                )
                .TrimEnd()
        );
    }
}
