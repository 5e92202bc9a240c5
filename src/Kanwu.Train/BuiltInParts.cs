using Kanwu.Storage;
using Kanwu.Text;

namespace Kanwu.Train;

/// <summary>Completes a model folder with parts of the model that ships.</summary>
internal static class BuiltInParts
{
    /// <summary>Copies a part into the folder, unless it is there.</summary>
    public static void Supply(string part, string folder)
    {
        var path = Path.Combine(folder, PartFormat.FileName(part));
        if (File.Exists(path))
            return;
        var alphabet = Path.Combine(folder, PartFormat.FileName(Alphabet.Part));
        if (
            File.Exists(alphabet)
            && !ModelFolder.Embedded.Open(Alphabet.Part).Bytes.SequenceEqual(File.ReadAllBytes(alphabet))
        )
            throw new KanwuException(
                $"{path} is missing, and the built-in one has another alphabet; train it for this model."
            );
        WholeFile.Write(path, ModelFolder.Embedded.Open(part).Bytes);
    }
}
