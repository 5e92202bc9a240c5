using Kanwu.Papers.Confusions;
using Kanwu.Papers.Running;
using Kanwu.Papers.Segmenting;
using Kanwu.Papers.Wu2010;
using Kanwu.Papers.Wu2013;
using Kanwu.Text;

namespace Kanwu.Papers.Tests;

public class FuzzTests
{
    private static readonly string[] Pieces =
    [
        "\n",
        "\t",
        " ",
        ":",
        "|",
        "!",
        "?",
        "<",
        ">",
        "[",
        "]",
        "→",
        ",",
        "#",
        "\\",
        "NaN",
        "1e999",
        "-",
        "𠮷",
        "\uD800",
        "\u200B",
        "的",
        "<>",
    ];
    private static readonly Alphabet Alphabet = Method.Model.Main.Alphabet;
    private static readonly Sentence Sentence = Sentences.Split("六天起床的氣份。", Alphabet).First();
    private static readonly Word[] Words = Method.Model.Dictionary.MostProbable(Sentence.Ids);

    [Fact]
    public void Rule_files() =>
        Fuzz(Chang2015Tests.OwnRules, file => _ = Chang2015Tests.Parse(file).Verdicts(Sentence.Ids, Words).Count());

    [Fact]
    public void Template_files() =>
        Fuzz("氣份 氣氛\n六天起床 → 六點起床\n", file =>
            _ = new TeacherTemplates(file, Alphabet).Matches(Sentence).Count()
        );

    [Fact]
    public void Translation_tables() =>
        Fuzz(Wu2013Tests.Table, file => Decode(new CharacterNgrams(Method.Model.Main.CharacterModel), file));

    [Fact]
    public void Language_models() =>
        Fuzz(Wu2013Tests.Arpa, file => Decode(new ArpaModel(file, Alphabet), UserFile.Of("table", Wu2013Tests.Table)));

    [Fact]
    public void Confusion_files()
    {
        Fuzz(ConfusionAndSegmentingTests.Sounds, file => _ = BakeoffConfusionFiles.Sounds(file).Count());
        Fuzz(ConfusionAndSegmentingTests.Shapes, file =>
            _ = BakeoffConfusionFiles.Shapes(file, Method.Model.Main).Count()
        );
    }

    private static void Decode(ILanguageModel model, UserFile table) =>
        _ = new Decoder(model, 0)
            .Decode(Sentence.Ids, Words, [.. new TranslationTable(table, Alphabet).Translate(Sentence.Ids, Words)])
            .Count();

    /// <summary>A damaged file is used, or refused in one line; and the damage is of both sorts.</summary>
    private static void Fuzz(string text, Action<UserFile> use)
    {
        var random = new Random(11);
        var failures = Enumerable
            .Range(0, Fuzzing.Rounds(800))
            .Select(_ => Record.Exception(() => use(UserFile.Of("file", Fuzzing.Damage(text, Pieces, random)))))
            .ToList();
        Assert.All(failures.OfType<Exception>(), failure =>
            Assert.True(failure is KanwuException && !failure.Message.Contains('\n'), failure.ToString())
        );
        Assert.InRange(failures.Count(failure => failure is null), 1, failures.Count - 1);
    }
}
