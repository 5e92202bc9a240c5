namespace Kanwu.Storage;

/// <summary>The container that every model file shares. docs/model.md describes it.</summary>
internal static class PartFormat
{
    public const int Version = 1;

    /// <summary>Magic, version and file length, four bytes of each but the magic's eight.</summary>
    public const int HeaderLength = 16;

    /// <summary>Each array follows a count and starts on a multiple of this.</summary>
    public const int Alignment = 8;

    public static ReadOnlySpan<byte> Magic => "KANWUMDL"u8;

    public static string FileName(string part) => part + ".bin";

    public static KanwuException Damaged(string path, string cause) =>
        new($"{path}: this model file is damaged: {cause}. Restore it, or rebuild it with kanwu-train.");
}
