using Kanwu.Train.Data;
using Kanwu.Train.Glossary;

namespace Kanwu.Train.Tests;

public sealed class GlossaryBuilderTests
{
    private readonly Kanwu.Words.Glossary glossary = new(
        GlossaryBuilder
            .Build([
                new("長", "长", ["Chang2"], null, "a family name"),
                new("長", "长", ["chang2"], ["zhang4"], "long/spare (Taiwan pr. [zhang4])"),
                new("期", "期", ["qi1"], ["qi2"], "a span of time/Taiwan pr. [qi2]"),
                new DictionaryEntry(
                    "長期",
                    "长期",
                    ["chang2", "qi1"],
                    null,
                    "lasting/CL:個|个[ge4]/unlike 暫時|暂时[zan4 shi2]/for years/for ever"
                ),
            ])
            .ToReader()
    );

    [Fact]
    public void A_characters_Taiwan_reading_carries_into_its_words_but_one_senses_does_not() =>
        Assert.Equal(["chang2", "qi2"], glossary.StartingText("長期").Last().TaiwanReadings);

    [Fact]
    public void Meanings_are_short_and_plain_with_names_last() =>
        Assert.Equal(
            ["long; spare", "a family name", "lasting; unlike 暫時; for years"],
            glossary.StartingText("长期").Select(entry => entry.Meaning)
        );
}
