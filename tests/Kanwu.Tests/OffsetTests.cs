using System.Globalization;
using Kanwu.Checking;
using Kanwu.Text;

namespace Kanwu.Tests;

public class OffsetTests
{
    private static readonly Checker Thorough = Checker.CreateDefault(new CheckerOptions { Mode = Mode.Thorough });

    private static readonly string[] Pieces =
    [
        "我們不怕措折",
        "你因該早點來",
        "那個福物生很親切",
        "我們們去公園",
        "保護生態環",
        "她的頭發很長",
        "题问",
        "我们己经到了",
        "的",
        "琣",
        "\uF90A",
        "。",
        "，",
        "！",
        "「",
        "」",
        " ",
        "\u3000",
        "\t",
        "\r\n",
        "\n",
        "abc",
        "3.14",
        "😀",
        "👩‍👩‍👧",
        "𠮷",
        "葛\U000E0100",
        "\uFE0F",
        "\uD800",
        "\uDC00",
        "\u200B",
        "\0",
        "ㄅ",
    ];

    [Fact]
    public void Findings_hold_their_text_in_order_and_change_only_Han_characters()
    {
        var random = new Random(1);
        var found = 0;
        for (var round = 0; round < Fuzzing.Rounds(1500); round++)
        {
            var text = string.Concat(random.GetItems(Pieces, random.Next(12)));
            var end = 0;
            foreach (var finding in Thorough.Check(text))
            {
                Assert.True(finding.Offset >= end);
                Assert.Equal(finding.Original, text[finding.Offset..(end = finding.Offset + finding.Length)]);
                Assert.All(finding.Suggestions, suggestion => Assert.NotEqual(finding.Original, suggestion.Text));
                Assert.Equal(
                    finding.Suggestions.OrderByDescending(suggestion => suggestion.Confidence),
                    finding.Suggestions
                );
                Assert.InRange(finding.Suggestions.Sum(suggestion => suggestion.Confidence), 0, 1.001);
                found++;
            }

            Assert.Equal(WithoutHan(text), WithoutHan(Thorough.Fix(text)));
        }

        Assert.True(found > 500);

        // ㄅ may stand for 吧.
        static string WithoutHan(string text) =>
            string.Concat(
                text.Where(c => c is not ('ㄅ' or (>= '\u4E00' and <= '\u9FFF') or (>= '\uF900' and <= '\uFAFF')))
            );
    }

    [Fact]
    public void A_character_with_a_variation_selector_is_left_alone() =>
        Assert.Empty(Thorough.Check("我們不怕措\U000E0100折。"));

    [Fact]
    public void A_long_line_without_punctuation_is_checked_whole()
    {
        const string Unit = "我們遇到措折的時候不要放棄";
        var findings = Thorough.Check(string.Concat(Enumerable.Repeat(Unit, 8000)));
        Assert.Equal(
            Enumerable.Range(0, 8000).Select(i => (i * Unit.Length) + 4),
            findings.Select(finding => finding.Offset)
        );
    }

    [Fact]
    public void Every_Han_character_belongs_to_exactly_one_sentence()
    {
        var random = new Random(2);
        var alphabet = CheckingModel.Default.Alphabet;
        for (var round = 0; round < 300; round++)
        {
            var text = string.Concat(random.GetItems(round % 2 == 0 ? Pieces : Pieces[..3], random.Next(150)));
            var owned =
                from sentence in Sentences.Split(text, alphabet)
                from position in Enumerable.Range(sentence.Start, sentence.End - sentence.Start)
                where Alphabet.IsHan(sentence.Ids[position])
                select sentence.Offsets[position];
            Assert.Equal(Enumerable.Range(0, text.Length).Where(i => Alphabet.IsHan(alphabet.Fold(text[i]))), owned);
        }
    }

    [Fact]
    public void Findings_depend_on_neither_threads_nor_culture()
    {
        var random = new Random(3);
        string[] texts = [.. Enumerable.Range(0, 12).Select(_ => string.Concat(random.GetItems(Pieces, 5000)))];
        var serial = Array.ConvertAll(texts, text => Thorough.Check(text));
        var threaded = Thorough.With(Thorough.Options with { Threads = 3 });
        var odd = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        odd.NumberFormat.NumberDecimalSeparator = ",";
        Parallel.For(0, texts.Length, new ParallelOptions { MaxDegreeOfParallelism = 6 }, i =>
        {
            CultureInfo.CurrentCulture = odd;
            Assert.Equal(serial[i], threaded.Check(texts[i]));
        });
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void A_check_under_way_can_be_cancelled(int threads)
    {
        using var source = new CancellationTokenSource();
        var options = new CheckerOptions { Threads = threads, IgnoredKinds = new CancellingKinds(source) };
        var text = string.Concat(Enumerable.Repeat("我們不怕措折。", 20_000));
        Assert.ThrowsAny<OperationCanceledException>(() =>
            new MainMethod(CheckingModel.Default).Find(text, options, null, source.Token)
        );
    }

    /// <summary>Cancels when the first passage's findings are filtered.</summary>
    private sealed class CancellingKinds(CancellationTokenSource source) : IReadOnlyCollection<FindingKind>
    {
        public int Count => 0;

        public IEnumerator<FindingKind> GetEnumerator()
        {
            source.Cancel();
            yield break;
        }

        System.Collections.IEnumerator System.Collections.IEnumerable.GetEnumerator() => GetEnumerator();
    }
}
