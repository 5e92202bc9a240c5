using System.Runtime.InteropServices;
using System.Runtime.Versioning;
using System.Text;

namespace Kanwu.Documents;

/// <summary>
/// A file that root corrects, as it does in a container, must stay its owner's. The framework has no call for that.
/// </summary>
[SupportedOSPlatform("linux")]
internal static class FileOwner
{
    private const int CurrentFolder = -100;
    private const uint UserAndGroup = 0x18;
    private const uint Unchanged = uint.MaxValue;

    // struct statx, unlike struct stat, has one layout on every processor. These count 32-bit words.
    private const int StatusLength = 64;
    private const int UserIndex = 5;
    private const int GroupIndex = 6;

    /// <summary>Gives one file the user and group of another, as far as this process may.</summary>
    public static void Copy(string from, string to)
    {
        if (Of(from) is var (user, group) && !Set(to, user, group))
            Set(to, Unchanged, group);
    }

    /// <summary>A file's user and group, or null if the system cannot say.</summary>
    public static (uint User, uint Group)? Of(string path)
    {
        var status = new uint[StatusLength];
        try
        {
            return statx(CurrentFolder, Terminated(path), 0, UserAndGroup, status) == 0
                ? (status[UserIndex], status[GroupIndex])
                : null;
        }
        catch (Exception exception) when (exception is EntryPointNotFoundException or DllNotFoundException)
        {
            return null;
        }
    }

    public static bool Set(string path, uint user, uint group) => lchown(Terminated(path), user, group) == 0;

    private static byte[] Terminated(string path) => Encoding.UTF8.GetBytes(path + '\0');

    [DllImport("libc")]
    private static extern int statx(int folder, byte[] path, int flags, uint mask, [Out] uint[] status);

    [DllImport("libc")]
    private static extern int lchown(byte[] path, uint user, uint group);
}
