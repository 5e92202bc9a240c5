using System.Globalization;

namespace Kanwu.Evaluation.Bakeoffs;

/// <summary>The bake-offs' training files: DOC elements in 2013, ESSAY elements in 2014 and 2015.</summary>
internal static class SgmlFile
{
    public static bool Matches(SetFile file) =>
        file.Text.AsSpan().TrimStart().StartsWith('<')
        && SgmlTag.Scan(file.Text).FirstOrDefault()?.Name is "DOC" or "ESSAY";

    /// <summary>The passages and their mistakes. A mistake that fits nowhere is left out, with a warning.</summary>
    public static LabelledSet Parse(SetFile file)
    {
        var (passages, mistakes) = Elements(file);
        var characters = new Dictionary<string, string[]>();
        foreach (var passage in passages)
            characters.TryAdd(passage.Id, Alignment.Characters(passage.Text));

        var warnings = new List<string>();
        var placed = new List<(string Id, Correction Correction)>();
        foreach (var mistake in mistakes.Where(mistake => mistake.Position > 0))
        {
            var corrections = characters.TryGetValue(mistake.Id, out var passage) ? mistake.PlaceIn(passage) : [];
            if (corrections.Count == 0)
                warnings.Add(
                    $"{file.Name}:{mistake.Line}: this mistake does not fit passage {mistake.Id}, and is left out."
                );
            placed.AddRange(corrections.Select(correction => (mistake.Id, correction)));
        }

        var byPassage = placed.ToLookup(item => item.Id, item => item.Correction);
        var truth = passages.ConvertAll(passage => new Answer(
            passage.Id,
            [.. byPassage[passage.Id].DistinctBy(c => c.Position).OrderBy(c => c.Position)]
        ));
        return new LabelledSet(passages, truth) { Warnings = warnings };
    }

    private static (List<Passage> Passages, List<Mistake> Mistakes) Elements(SetFile file)
    {
        var (passages, mistakes) = (new List<Passage>(), new List<Mistake>());
        string? document = null;
        foreach (var tag in SgmlTag.Scan(file.Text))
        {
            switch (tag.Name)
            {
                case "DOC":
                    document = tag.Attribute("Nid") ?? throw file.Fault(tag.Line, "this DOC has no Nid");
                    break;
                case "P" or "PASSAGE":
                    passages.Add(new Passage(IdOf(tag), tag.Text.Trim('\r', '\n').ReplaceLineEndings(" ")));
                    break;
                case "MISTAKE":
                    var location = tag.Attribute("location") ?? tag.Attribute("wrong_position");
                    mistakes.Add(
                        int.TryParse(location, NumberStyles.None, CultureInfo.InvariantCulture, out var position)
                            ? new Mistake(IdOf(tag), position, tag.Line)
                            : throw file.Fault(tag.Line, "this MISTAKE has no position")
                    );
                    break;
                case "WRONG" or "CORRECT" or "CORRECTION" when mistakes.Count == 0:
                    throw file.Fault(tag.Line, $"this {tag.Name} is outside any MISTAKE");
                case "WRONG":
                    mistakes[^1] = mistakes[^1] with { Wrong = tag.Text.Trim() };
                    break;
                case "CORRECT" or "CORRECTION":
                    mistakes[^1] = mistakes[^1] with { Right = tag.Text.Trim() };
                    break;
            }
        }

        return (passages, mistakes);

        string IdOf(SgmlTag tag) =>
            (tag.Attribute("id") ?? document)?.ReplaceLineEndings(" ")
            ?? throw file.Fault(tag.Line, $"this {tag.Name} has no id");
    }
}
