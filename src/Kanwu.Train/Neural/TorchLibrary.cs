using System.Buffers.Binary;
using Kanwu.Storage;

namespace Kanwu.Train.Neural;

/// <summary>Lets TorchSharp's native library load where libstdc++ is older than GCC 13, as on Debian 12.</summary>
internal static class TorchLibrary
{
    private const uint WantedHash = 0x0297F842;
    private const uint PresentHash = 0x0297F840;

    /// <summary>The library asks for GLIBCXX_3.4.32 for a symbol that it never calls; this lowers the request in our copy.</summary>
    public static void LowerRuntimeRequirement()
    {
        foreach (var path in Directory.GetFiles(AppContext.BaseDirectory, "libLibTorchSharp.so", SearchOption.AllDirectories))
        {
            var image = File.ReadAllBytes(path);
            var name = image.AsSpan().IndexOf("GLIBCXX_3.4.32\0"u8);
            var wanted = new byte[6];
            BinaryPrimitives.WriteUInt32LittleEndian(wanted, WantedHash);
            var hash = image.AsSpan().IndexOf(wanted);
            if (name < 0 || hash < 0)
                continue;
            "GLIBCXX_3.4.30"u8.CopyTo(image.AsSpan(name));
            BinaryPrimitives.WriteUInt32LittleEndian(image.AsSpan(hash), PresentHash);

            // Replacing the file breaks its hard link to the package cache.
            WholeFile.Write(path, image);
        }
    }
}
