using System.Runtime.InteropServices;
using System.Runtime.Intrinsics.X86;
using Kanwu.Checking;
using Kanwu.Ranking;
using Kanwu.Reader.Caching;
using Kanwu.Reader.Engine;
using Kanwu.Reader.Pretrained;
using Kanwu.Reader.Ranking;
using Kanwu.Storage;
using Microsoft.ML.OnnxRuntime;

namespace Kanwu.Reader;

/// <summary>The pretrained model with our tagger, loaded once and shared by every thread.</summary>
internal sealed class ReaderModel
{
    /// <param name="weights">The pretrained model.</param>
    /// <param name="tagger">Our adapters and heads.</param>
    /// <param name="caches">Whether readings are kept at all.</param>
    /// <param name="disk">Where they are kept between runs, if anywhere.</param>
    /// <param name="depth">Where the upper layers are spared.</param>
    public ReaderModel(Weights weights, Tagger tagger, bool caches, DiskCache? disk, ReadingDepth? depth = null)
    {
        NativeRuntime.Load();
        depth ??= ReadingDepth.Usual;
        var cache = caches ? new ReadingCache(Salt(weights, tagger, depth.Value), disk) : null;
        Rows = new RowReader(new Encoder(weights, new EncoderGraphs(weights, tagger)), depth.Value, cache);
    }

    public RowReader Rows { get; }

    /// <summary>One of the reader's own parts: from a model folder that has it, or else the one that ships.</summary>
    public static PartReader OpenPart(ModelFolder folder, string part) =>
        folder.HoldsFile(part)
            ? folder.Open(part)
            : ModelFolder.OpenResource(typeof(ReaderModel).Assembly, PartFormat.FileName(part));

    /// <summary>Makes the reader's stage for each ranker of a model.</summary>
    public Func<Workbench, RankingStage> StageFor(CheckingModel model, ReaderForests forests)
    {
        var tokeniser = new Tokeniser(Rows.Encoder.Weights, model.Alphabet);
        return bench => new ReaderStage(bench.Model, Rows, tokeniser, forests);
    }

    /// <summary>Machines round differently, and may share a home folder.</summary>
    private static byte[] Salt(Weights weights, Tagger tagger, ReadingDepth depth)
    {
        var runtime = OrtEnv.Instance().GetVersionString();
        var machine = $"{RuntimeInformation.RuntimeIdentifier} {Avx2.IsSupported} {Avx512F.IsSupported}";
        var method = FormattableString.Invariant(
            $"{depth.LeastDoubt} {depth.Reach} {depth.MaskReach} {depth.LeastToChoose}"
        );
        return
        [
            .. weights.Fingerprint(),
            .. tagger.Fingerprint,
            .. System.Text.Encoding.UTF8.GetBytes($"{runtime} {machine} {method}\n"),
        ];
    }
}
