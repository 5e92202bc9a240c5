using Kanwu.Reader.Engine;
using Kanwu.Reader.Installing;
using Kanwu.Reader.Pretrained;
using Kanwu.Storage;

namespace Kanwu.Reader;

/// <summary>The folder where the converted model and the cache are kept.</summary>
internal sealed class ReaderStore(string home)
{
    public const string HomeVariable = "KANWU_HOME";
    public const string InstallCommand = "kanwu reader install";

    private const string ReaderFolderName = "reader";

    public static ReaderStore Default => For(Environment.GetEnvironmentVariable);

    public string Home { get; } = Path.GetFullPath(home);

    /// <summary>Where <see cref="InstallAsync"/> puts the model.</summary>
    public string Folder => Path.Combine(Home, ReaderFolderName);

    public string CacheFolder => Path.Combine(Home, "cache");

    /// <summary>Where a model that came with the program would be.</summary>
    public string BundledFolder { get; init; } = Path.Combine(ProgramFolder, ReaderFolderName);

    /// <summary>The converted model that checks will use, if there is one.</summary>
    public string? ModelFile => new[] { Folder, BundledFolder }.Select(ModelFileIn).FirstOrDefault(File.Exists);

    public bool IsInstalled => ModelFile is not null;

    /// <summary>An archive keeps the libraries in a folder below the program.</summary>
    private static string ProgramFolder =>
        Path.GetFullPath(AppContext.GetData("Kanwu.ProgramFolder") as string ?? ".", AppContext.BaseDirectory);

    /// <summary>The store that an environment names.</summary>
    public static ReaderStore For(Func<string, string?> variable)
    {
        if (variable(HomeVariable) is [_, ..] named)
            return new ReaderStore(named);
        var data = Environment.GetFolderPath(
            Environment.SpecialFolder.LocalApplicationData,
            Environment.SpecialFolderOption.DoNotVerify
        );
        return new ReaderStore(Path.Combine(data, "kanwu"));
    }

    /// <summary>Null if the native library loads on this machine.</summary>
    public static string? WhyItCannotRun()
    {
        try
        {
            NativeRuntime.Load();
            return null;
        }
        catch (KanwuException e)
        {
            return e.Message;
        }
    }

    public static string ModelFileIn(string folder) => Path.Combine(folder, PartFormat.FileName(Weights.Part));

    /// <exception cref="KanwuException">The reader is not installed, or its file is damaged.</exception>
    public Weights OpenWeights()
    {
        if (ModelFile is not { } file)
            throw new KanwuException($"Deep effort needs the reader, which is not installed; run '{InstallCommand}'.");
        try
        {
            return new Weights(Path.GetDirectoryName(file)!);
        }
        catch (KanwuException e)
        {
            throw new KanwuException($"{file}: the reader is damaged or cannot be read; run '{InstallCommand}'.", e);
        }
    }

    /// <summary>Fetches the model from the hub, as this process's environment directs, and converts it.</summary>
    public Task InstallAsync(IProgress<InstallProgress>? progress, CancellationToken cancellationToken) =>
        new Installer(this, Edition.Pinned, progress).FromHubAsync(
            new Hub(Environment.GetEnvironmentVariable),
            cancellationToken
        );
}
