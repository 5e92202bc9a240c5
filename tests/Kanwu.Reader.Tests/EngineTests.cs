using System.Runtime.InteropServices;
using Kanwu.Checking;
using Kanwu.Reader.Engine;
using Kanwu.Reader.Installing;
using Kanwu.Reader.Pretrained;
using Kanwu.Text;

namespace Kanwu.Reader.Tests;

public sealed class EngineTests : IDisposable
{
    private readonly TemporaryFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("_")]
    [InlineData("我们今天_去，他们也要来。")]
    public void The_engine_predicts_what_plain_arithmetic_does(string text)
    {
        var weights = TinyModel.Usual.ConvertInto(folder);
        using var encoder = new Encoder(weights, new EncoderGraphs(weights, tagger: null));
        var expected = new PlainBert(TinyModel.Usual).Predict(text);
        Assert.True(expected.Max() - expected.Min() > 3);
        Assert.InRange(KnownAnswer.Predict(encoder, text).Zip(expected, (a, b) => Math.Abs(a - b)).Average(), 0, 0.06);
    }

    [Fact]
    public void No_two_neighbouring_weights_can_overflow_a_16_bit_sum()
    {
        var random = new Random(1);
        float[] rows = [.. Enumerable.Range(0, 64 * 8).Select(_ => random.NextSingle())];
        var matrix = ByteMatrix.Of(rows, inputs: 64);
        var pairs = Enumerable
            .Range(0, rows.Length - 8)
            .Where(i => i / 8 % 2 == 0)
            .Select(i => matrix.Values[i] + matrix.Values[i + 8]);
        Assert.InRange(pairs.Max(), 100, short.MaxValue / byte.MaxValue);
    }

    [Fact]
    public void Each_folded_token_is_one_entry_of_the_vocabulary()
    {
        var alphabet = CheckingModel.Default.Alphabet;
        var tokeniser = new Tokeniser(TinyModel.Usual.ConvertInto(folder), alphabet);
        var tokens = tokeniser.Tokens(Sentences.Split("我們 Python3, 們。", alphabet).Single());
        Assert.Equal(["我", "们", "[UNK]", "，", "们", "。"], tokens.Select(token => TinyModel.Usual.Entries[token]));
    }

    [Theory]
    [InlineData("OSX", Architecture.X64, "Intel")]
    [InlineData("WINDOWS", Architecture.X64, "Visual C++")]
    [InlineData("LINUX", Architecture.RiscV64, "RiscV64")]
    public void A_library_that_does_not_load_is_explained_by_the_platform(
        string system,
        Architecture processor,
        string cause
    ) =>
        Assert.Contains(
            cause,
            NativeRuntime.LikelyCause(OSPlatform.Create(system), processor),
            StringComparison.Ordinal
        );
}
