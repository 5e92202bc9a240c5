using System.IO.MemoryMappedFiles;
using System.Reflection;

namespace Kanwu.Storage;

/// <summary>Where a model's files are: a folder on disk, or the resources of the Kanwu.Model assembly.</summary>
internal sealed class ModelFolder
{
    private readonly string? directory;
    private readonly ModelFolder? fallback;

    private ModelFolder(string? directory, ModelFolder? fallback = null) =>
        (this.directory, this.fallback) = (directory, fallback);

    public static ModelFolder Embedded { get; } = new(null);

    public static IEnumerable<string> EmbeddedParts =>
        Resources.GetManifestResourceNames().Select(name => Path.GetFileNameWithoutExtension(name));

    public bool IsOnDisk => directory is not null;

    public string Name => directory ?? "the built-in model";

    private static Assembly Resources => field ??= Assembly.Load("Kanwu.Model");

    public static ModelFolder At(string directory) =>
        Directory.Exists(directory)
            ? new ModelFolder(Path.GetFullPath(directory))
            : throw new KanwuException($"{directory}: no such model folder.");

    /// <summary>This model with the parts that another folder holds in place of its own.</summary>
    public ModelFolder OverlaidWith(string otherDirectory) => new(otherDirectory, this);

    /// <summary>Maps the file of one part, such as "lexicon", and checks its header.</summary>
    public PartReader Open(string part)
    {
        var name = PartFormat.FileName(part);
        if (directory is null)
            return OpenResource(Resources, name);
        var path = Path.Combine(directory, name);
        return fallback is null || File.Exists(path) ? OpenFile(path) : fallback.Open(part);
    }

    /// <summary>Whether this is a folder on disk that has a file for the part.</summary>
    public bool HoldsFile(string part) =>
        directory is not null && File.Exists(Path.Combine(directory, PartFormat.FileName(part)));

    public static unsafe PartReader OpenResource(Assembly assembly, string name)
    {
        var stream =
            assembly.GetManifestResourceStream(name) as UnmanagedMemoryStream
            ?? throw new KanwuException($"The built-in model has no {name}; install Kanwu again.");
        return new PartReader(name, new Block<byte>(stream.PositionPointer, (int)stream.Length, stream));
    }

    private static unsafe PartReader OpenFile(string path)
    {
        if (!File.Exists(path))
            throw new KanwuException($"{path}: this model file is missing; rebuild the model with kanwu-train.");
        try
        {
            using var file = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.Read | FileShare.Delete);
            if (file.Length is 0 or > int.MaxValue)
                throw PartFormat.Damaged(path, $"it has {file.Length} bytes");
            using var mapping = MemoryMappedFile.CreateFromFile(
                file,
                null,
                0,
                MemoryMappedFileAccess.Read,
                HandleInheritability.None,
                leaveOpen: true
            );

            // The view is never unmapped: spans into it are held where the collector cannot see them.
            var view = mapping.CreateViewAccessor(0, 0, MemoryMappedFileAccess.Read);
            byte* start = null;
            view.SafeMemoryMappedViewHandle.AcquirePointer(ref start);
            return new PartReader(path, new Block<byte>(start + view.PointerOffset, (int)file.Length, view));
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            throw new KanwuException($"{path}: cannot read this model file: {e.Message}", e);
        }
    }
}
