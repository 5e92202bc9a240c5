using System.Diagnostics;
using Kanwu.Checking;
using Kanwu.Reader;
using Kanwu.Reader.Engine;
using Kanwu.Reader.Pretrained;
using Kanwu.Text;

namespace Kanwu.Benchmarks;

/// <summary>Times deep effort beside one pass of the same model in 32-bit floats, on the same text and cores.</summary>
/// <remarks>The baseline is favoured: its rows have no padding, and it predicts no characters.</remarks>
internal static class ReaderSpeed
{
    private const int Turns = 3;

    /// <param name="pretrained">A folder laid out as on the hub. The reader must be installed too.</param>
    /// <param name="text">Some thousands of characters.</param>
    public static void Measure(string pretrained, string text)
    {
        var threads = Environment.ProcessorCount;
        var fast = Checker.CreateDefault(new CheckerOptions { Threads = threads });
        var deep = fast.WithReader(new ReaderOptions { Cache = ReaderCache.None });
        var weights = ReaderStore.Default.OpenWeights();
        using var tensors = new SafeTensors(Path.Combine(pretrained, Conversion.ModelFile));
        using var floats = new Encoder(weights, new FloatGraphs(weights, tensors));
        var tokeniser = new Tokeniser(weights, fast.Model.Alphabet);

        // They take turns, since the speed of a shared machine drifts. A short first turn loads both.
        var pieces = text.Chunk((text.Length + Turns - 1) / Turns).Select(piece => new string(piece)).ToList();
        _ = (Seconds(Baseline, pieces[0][..200]), Seconds(Deep, pieces[0][..200]));
        var times = pieces.ConvertAll(piece => (Baseline: Seconds(Baseline, piece), Deep: Seconds(Deep, piece)));
        var (baseline, reader) = (times.Sum(time => time.Baseline), times.Sum(time => time.Deep));
        Console.WriteLine($"one float32 pass: {text.Length / baseline:N0} characters a second on {threads} threads");
        Console.WriteLine(
            $"--effort deep: {text.Length / reader:N0} characters a second, {baseline / reader:F2} x that"
        );

        void Deep(string piece) => deep.Check(piece);

        void Baseline(string piece) =>
            InParallel.SelectMany(Runs.Group([.. Sentences.Split(piece, fast.Model.Alphabet)]), Pass, threads);

        List<Encoded> Pass(List<Sentence> run)
        {
            int[] row = [weights.Vocabulary.Start, .. run.SelectMany(tokeniser.Tokens), weights.Vocabulary.End];
            return [floats.ReadUpper(floats.ReadLower(row).States)];
        }
    }

    private static double Seconds(Action<string> work, string text)
    {
        var started = Stopwatch.GetTimestamp();
        work(text);
        return Stopwatch.GetElapsedTime(started).TotalSeconds;
    }

    private sealed class FloatGraphs(Weights weights, SafeTensors tensors) : EncoderGraphs(weights, tagger: null)
    {
        protected override string MultiplyPretrained(OnnxGraph graph, string states, Dense dense)
        {
            var rows = Conversion.Stacked(tensors, dense).Rows;
            var columns = new float[rows.Length];
            for (var i = 0; i < rows.Length; i++)
                columns[(i % dense.Inputs * dense.Outputs) + (i / dense.Inputs)] = rows[i];
            return graph.Apply("MatMul", [states, graph.Constant(columns, dense.Inputs, dense.Outputs)]);
        }
    }
}
