namespace Kanwu.Storage;

internal static class WholeFile
{
    /// <summary>
    /// Replaces a file by renaming, so that a failure leaves the earlier one whole and a program that has mapped it
    /// reads on.
    /// </summary>
    public static void Write(string path, ReadOnlySpan<byte> content)
    {
        File.WriteAllBytes(path + ".tmp", content);
        File.Move(path + ".tmp", path, overwrite: true);
    }
}
