using Kanwu.Checking;
using Kanwu.Ranking;
using Kanwu.Reader.Caching;
using Kanwu.Reader.Pretrained;
using Kanwu.Reader.Ranking;

namespace Kanwu.Reader.Tests;

/// <summary>The stage's machinery, under a random model that proposes every kind of edit.</summary>
public sealed class StageTests : IDisposable
{
    private const string Essay = "我們不怕措折。今天的天氣很好，我們因該去公園走一走。\n他說 3 點以前會到 Taipei！";

    private static readonly Sieve Reckless = TinyModel.Accepting(ReaderFeature.TagPlace, -2.2f);

    private readonly TemporaryFolder folder = new();
    private readonly Weights weights;

    public StageTests() => weights = TinyModel.Usual.ConvertInto(folder);

    public void Dispose() => folder.Dispose();

    [Fact]
    public void The_readers_forest_has_the_last_word_on_the_earlier_stages_edits()
    {
        Assert.Equal(
            "我們不怕挫折。",
            Deep(Reader(), TinyModel.Accepting(ReaderFeature.EarlierScore, 2)).Fix("我們不怕措折。")
        );
        Assert.Empty(Deep(Reader(), TinyModel.Accepting(ReaderFeature.EarlierScore, 99)).Check("我們不怕措折。"));
    }

    [Fact]
    public void Findings_lie_on_the_text_in_order_whatever_it_holds()
    {
        string[] pieces =
        [
            "我們",
            "的",
            "措折",
            "在在",
            "。",
            "，",
            "\n",
            " ",
            "abc",
            "42",
            "「",
            "」",
            "𠀀",
            "龘",
            "\uFE00",
            "需要需要",
            "學校",
        ];
        var (checker, random, found) = (Deep(Reader(), Reckless), new Random(1), 0);
        for (var trial = 0; trial < 120; trial++)
        {
            var usable = trial % 20 == 0 ? pieces[..4] : pieces;
            var text = string.Concat(random.GetItems(usable, trial % 20 == 0 ? 330 : random.Next(1, 30)));
            var end = 0;
            foreach (var finding in checker.Check(text))
            {
                Assert.True(finding.Offset >= end, text);
                Assert.Equal(finding.Original, text.Substring(finding.Offset, finding.Length));
                (end, found) = (finding.End, found + 1);
            }
        }

        Assert.True(found > 100, $"{found}");
    }

    [Fact]
    public void Neither_threads_nor_a_cache_change_a_finding()
    {
        var text = string.Concat(Enumerable.Range(0, 12).Select(i => Essay[i..]));
        var eager = TinyModel.Accepting(ReaderFeature.TagPlace, -99);
        var plain = Deep(Reader(caches: false), eager).Check(text);
        Assert.NotEmpty(plain);
        Assert.Equal(plain, Deep(Reader(onDisk: true), eager).With(new CheckerOptions { Threads = 4 }).Check(text));
        var later = Reader(onDisk: true);
        Assert.Equal(plain, Deep(later, eager).Check(text));
        Assert.Equal(0, later.Rows.TokensRead);
    }

    [Fact]
    public void Only_a_changed_line_is_read_again()
    {
        var (reader, alone) = (Reader(), Reader());
        var checker = Deep(reader, Reckless);
        checker.Check(Essay);
        var before = reader.Rows.TokensRead;
        checker.Check($"新的一行。\n{Essay}");
        Deep(alone, Reckless).Check("新的一行。");
        Assert.InRange(reader.Rows.TokensRead - before, 1, alone.Rows.TokensRead + 1);
    }

    [Fact]
    public void Another_taggers_readings_are_not_reused()
    {
        Deep(Reader(onDisk: true), Reckless).Check(Essay);
        var other = Reader(onDisk: true, tagger: 2);
        Deep(other, Reckless).Check(Essay);
        Assert.True(other.Rows.TokensRead > 0);
    }

    [Fact]
    public void Progress_adds_up_to_the_text()
    {
        var done = 0;
        Deep(Reader(), Reckless).With(new CheckerOptions { Progress = read => done += read }).Check(Essay);
        Assert.InRange(done, Essay.Length - 1, Essay.Length);
    }

    [Fact]
    public void Without_the_reader_the_error_names_the_command_that_installs_it()
    {
        var failure = Assert.Throws<KanwuException>(() =>
            Checker.CreateDefault().WithReader(new() { Home = folder["empty"] })
        );
        Assert.Contains("kanwu reader install", failure.Message, StringComparison.Ordinal);
    }

    private static Checker Deep(ReaderModel reader, Sieve sieve) =>
        Checker
            .CreateDefault()
            .With(
                new MainMethod(CheckingModel.Default)
                {
                    LastStage = reader.StageFor(
                        CheckingModel.Default,
                        new(CheckingModel.Default.Sieves[^1].Forest, sieve)
                    ),
                }
            );

    private ReaderModel Reader(bool caches = true, bool onDisk = false, int tagger = 1) =>
        new(
            weights,
            TinyModel.Usual.RandomTagger(tagger),
            caches,
            onDisk ? new DiskCache(folder["cache"], DiskCache.UsualBytes) : null
        );
}
