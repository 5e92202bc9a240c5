using System.CommandLine;
using System.Text;
using Kanwu.Characters;
using Kanwu.Checking;
using Kanwu.Cli.Options;
using Kanwu.Errors;
using Kanwu.LanguageModels;
using Kanwu.Scripts;
using Kanwu.Text;

namespace Kanwu.Cli;

internal static class SimilarCommand
{
    private const int PerGroup = 8;

    private static readonly string[] Groups = ["Same sound and tone", "Same sound, another tone", "Near sound", "Near shape", "Near on the keyboard", "Confused for other reasons"];

    public static Command Create(Shell shell)
    {
        var characters = new Argument<string>("characters") { Description = "One or more Chinese characters." };
        var all = Switch.Named("--all", $"Show the whole set, not the first {PerGroup} of each group.");
        var command = new Command("similar", "Show the characters that are confused with a character, and why.") { characters, all };
        var model = new ModelFlag(command);
        command.SetAction(parsed => Run(parsed.GetRequiredValue(characters).Trim(), parsed.GetValue(all) ? int.MaxValue : PerGroup, model.Load(parsed, shell).Model, shell.Out));
        return command;
    }

    private static void Run(string text, int most, CheckingModel model, TextWriter output)
    {
        if (text.Length == 0)
            throw new KanwuException("name a Chinese character, as in 'kanwu similar 徵'.");
        foreach (var rune in text.EnumerateRunes().Where(rune => !rune.IsBmp || !Alphabet.IsHan(model.Alphabet.Fold((char)rune.Value))))
            throw new KanwuException($"'{rune}' is not among the Chinese characters that Kanwu knows.");
        foreach (var character in text)
        {
            var (id, table) = (model.Alphabet.Fold(character), model.Characters);
            var script = model.Forms.Lean(character) < 0 ? Script.Simplified : Script.Traditional;
            var parts = PrintableParts(table.Components(character));
            output.WriteLine($"{character}  {string.Join(", ", table.Readings(character).ToArray().Select(Both))}");
            output.WriteLine($"    {table.Codes(character).Strokes} strokes; Cangjie {Encoding.ASCII.GetString(table.Cangjie(character))}{(parts.Count > 0 ? $"; parts {string.Join(' ', parts)}" : "")}");
            var set = model.Channel.MeantBy(id).ToArray().OrderBy(confusion => confusion.Cost + (model.EssayModel.Unigram(confusion.Intended) / 2))
                .Select(confusion => Describe(table, character, model.Forms.Of(confusion.Intended, script)[0].Character, confusion));
            foreach (var group in set.GroupBy(entry => entry.Group).OrderBy(group => group.Key))
            {
                output.WriteLine($"\n  {Groups[group.Key]}");
                foreach (var entry in group.Take(most))
                    output.WriteLine($"    {entry.Line}");
            }

            output.WriteLine($"\n  The odds are those of writing {character} where the listed character is meant.\n");
        }
    }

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

    private static string Both(Reading reading) => $"{reading.Pinyin} {reading.Zhuyin}";

    private static (int Group, string Line) Describe(CharacterTable table, char character, char other, Confusion confusion)
    {
        var (sound, _, reading) = table.Sound(character, other);
        var alike = table.Shape(character, other) >= Shapes.Alike;
        string?[] reasons =
        [
            sound <= SoundRelation.Keyboard ? Both(reading) : null,
            !alike ? null : Shapes.SharedPart(table, character, other) is { } part ? $"both have {part.Code}" : "alike in outline",
            alike ? $"Cangjie {Encoding.ASCII.GetString(table.Cangjie(other))}" : null,
            confusion.Seen > 0 ? "seen in labelled mistakes" : null,
        ];
        var group = sound <= SoundRelation.OtherTone ? (int)sound : sound <= SoundRelation.Learner ? 2 : alike ? 3 : sound == SoundRelation.Keyboard ? 4 : 5;
        return (group, $"{other}  1 in {Math.Exp(Cost.Nats(confusion.Cost)),-10:N0} {string.Join("; ", reasons.OfType<string>())}".TrimEnd());
    }
}
