using System.ComponentModel;
using System.Diagnostics;
using System.Runtime.InteropServices;

namespace Kanwu.Cli.Serving;

/// <summary>The user's graphical session: its file manager and its browser.</summary>
internal static class Desktop
{
    /// <summary>Whether a file manager started this process, and not a terminal or a script.</summary>
    /// <remarks>Finder runs a program through a terminal's shell, so macOS has a launcher of its own.</remarks>
    public static bool StartedThisProcess(Shell shell) =>
        OperatingSystem.IsWindows() ? OwnsItsConsole(shell) : OperatingSystem.IsLinux() && IsDetachedOnDisplay(shell);

    /// <summary>False if the system has nothing that opens an address.</summary>
    public static bool OpenInBrowser(Uri address)
    {
        try
        {
            Process.Start(new ProcessStartInfo(address.AbsoluteUri) { UseShellExecute = true })?.Dispose();
            return true;
        }
        catch (Win32Exception)
        {
            return false;
        }
    }

    /// <summary>Explorer gives a program a new console, where a shell would share its own.</summary>
    private static bool OwnsItsConsole(Shell shell) =>
        shell.InputIsTerminal && shell.OutputIsTerminal && GetConsoleProcessList(new uint[2], 2) == 1;

    private static bool IsDetachedOnDisplay(Shell shell)
    {
        var hasDisplay = shell.Variable("DISPLAY") is [_, ..] || shell.Variable("WAYLAND_DISPLAY") is [_, ..];
        var hasTerminal = shell.InputIsTerminal || shell.OutputIsTerminal || shell.ErrorIsTerminal;
        return hasDisplay
            && !hasTerminal
            && shell.Variable("CI") is null
            && !IsOutputPiped()
            && !HasControllingTerminal();
    }

    private static bool IsOutputPiped() =>
        new FileInfo("/proc/self/fd/1").LinkTarget?.StartsWith("pipe:", StringComparison.Ordinal) ?? false;

    private static bool HasControllingTerminal()
    {
        try
        {
            File.OpenHandle("/dev/tty", share: FileShare.ReadWrite).Dispose();
            return true;
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            return false;
        }
    }

    [DllImport("kernel32")]
    private static extern uint GetConsoleProcessList([Out] uint[] processes, uint capacity);
}
