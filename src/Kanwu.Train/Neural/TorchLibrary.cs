using System.Buffers.Binary;
using Kanwu.Storage;
using TorchSharp;

namespace Kanwu.Train.Neural;

/// <summary>Works around two faults of the native libraries.</summary>
internal static class TorchLibrary
{
    private const uint WantedHash = 0x0297F842;
    private const uint PresentHash = 0x0297F840;

    /// <summary>
    /// With AVX-512, libtorch's exponential has a masked load for overflow, which crawls once its page has fallen idle.
    /// An overflow touches the page.
    /// </summary>
    public static void KeepExponentialFast() => torch.nn.functional.silu(torch.full([64], -1000f));

    /// <summary>
    /// TorchSharp asks for GLIBCXX_3.4.32, which Debian 12 lacks, for a symbol that it never calls. This lowers the
    /// request in our copy.
    /// </summary>
    public static void LowerRuntimeRequirement()
    {
        foreach (
            var path in Directory.GetFiles(AppContext.BaseDirectory, "libLibTorchSharp.so", SearchOption.AllDirectories)
        )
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
