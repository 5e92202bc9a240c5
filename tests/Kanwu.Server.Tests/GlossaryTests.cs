using Kanwu.Storage;
using Kanwu.Words;

namespace Kanwu.Server.Tests;

public sealed class GlossaryTests
{
    [Fact]
    public void A_file_of_version_1_is_read_in_either_script()
    {
        var glossary = new Glossary(ModelFolder.At(Programs.Fixture("glossary-1")).Open(Glossary.Part));
        Assert.Equal(["hair", "head"], glossary.StartingText("头发很长").Select(entry => entry.Meaning));
        Assert.Equal(
            ["tou2 fa3", "tou2"],
            glossary.StartingText("頭髮").Select(entry => string.Join(' ', entry.TaiwanReadings))
        );
    }

    [Fact]
    public void Damaged_entries_are_read_or_refused()
    {
        var random = new Random(6);
        string Damaged(string field) => Fuzzing.Damage(field, ["\t", "\n", " ", "頭"], random);
        GlossaryEntry Entry() => new(Damaged("頭髮"), Damaged("头发"), [Damaged("tou2")], [], Damaged("hair"));
        var failures = Enumerable
            .Range(0, Fuzzing.Rounds(200))
            .Select(_ =>
                Record.Exception(() => new Glossary(Glossary.Pack([Entry()]).ToReader()).StartingText("頭髮").ToList())
            )
            .ToList();
        Assert.All(failures.OfType<Exception>(), failure => Assert.IsType<KanwuException>(failure));
        Assert.Contains(null, failures);
    }
}
