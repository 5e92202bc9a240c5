using Kanwu.Checking;
using Kanwu.Reader.Caching;
using Kanwu.Reader.Engine;
using Kanwu.Reader.Ranking;

namespace Kanwu.Reader;

/// <summary>Adds the reader to a checker.</summary>
public static class CheckerExtensions
{
    /// <summary>A checker with the same model and options, that also asks the pretrained language model.</summary>
    /// <remarks>
    /// Each call loads about 200 MB, so keep the result: it serves any number of threads, and
    /// <see cref="Checker.With(CheckerOptions)"/> shares its reader. It never uses the network.
    /// </remarks>
    /// <exception cref="KanwuException">
    /// The reader is not installed, is damaged, or cannot run on this machine.
    /// </exception>
    public static Checker WithReader(this Checker checker, ReaderOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(checker);
        options ??= new ReaderOptions();
        if (checker.MainMethod is null)
            throw new KanwuException("The reader is part of Kanwu's own method, so a published one cannot use it.");
        var store = options.Home is null ? ReaderStore.Default : new ReaderStore(options.Home);
        var (model, weights) = (checker.Model, store.OpenWeights());
        NativeRuntime.Load();
        var tagger = new Tagger(ReaderModel.OpenPart(model.Folder, Tagger.Part), weights.Shape);
        var forests = ReaderForests.Read(ReaderModel.OpenPart(model.Folder, ReaderForests.Part));
        var disk = options.Cache == ReaderCache.Disk ? new DiskCache(store.CacheFolder, DiskCache.UsualBytes) : null;
        var reader = new ReaderModel(weights, tagger, options.Cache != ReaderCache.None, disk);
        return checker.With(new MainMethod(model) { LastStage = reader.StageFor(model, forests) });
    }
}
