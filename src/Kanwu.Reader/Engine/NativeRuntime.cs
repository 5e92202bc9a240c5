using System.Runtime.InteropServices;
using Microsoft.ML.OnnxRuntime;

namespace Kanwu.Reader.Engine;

/// <summary>Loads ONNX Runtime with its telemetry off. Nothing may use the runtime before <see cref="Load"/>.</summary>
internal static partial class NativeRuntime
{
    private const string TelemetrySwitch = "ORT_DISABLE_TELEMETRY";

    private const string NoOpenSsl =
        "The reader cannot run here, because it needs OpenSSL (libssl3), which is not installed. Use --effort fast.";

    private static readonly string[] OpenSslNames = ["libssl.so.3", "libssl.so.1.1", "libssl.so.4"];

    private static readonly Lazy<OrtEnv> Loaded = new(Open);

    /// <exception cref="KanwuException">The native library cannot be loaded on this machine.</exception>
    public static void Load() => _ = Loaded.Value;

    /// <summary>Why the library may have failed to load on a platform.</summary>
    public static string LikelyCause(OSPlatform system, Architecture processor) =>
        processor is not (Architecture.X64 or Architecture.Arm64) ? $"it has no build for {processor} processors"
        : system == OSPlatform.OSX && processor == Architecture.X64 ? "it has no build for Macs with Intel processors"
        : system == OSPlatform.Windows ? "it needs the Microsoft Visual C++ Redistributable (MSVCP140.dll)"
        : "its native library is missing, or does not suit this system";

    private static OrtEnv Open()
    {
        // Without it, .NET would abort the process at the reader's first hash.
        if (OperatingSystem.IsLinux() && !OpenSslNames.Any(name => NativeLibrary.TryLoad(name, out _)))
            throw new KanwuException(NoOpenSsl);
        try
        {
            // The library reads the switch as it loads, and on Unix .NET keeps an environment apart from the native
            // one.
            Environment.SetEnvironmentVariable(TelemetrySwitch, "1");
            if (!OperatingSystem.IsWindows() && SetNativeVariable(TelemetrySwitch, "1", overwrite: 1) != 0)
                throw Unavailable("its telemetry could not be turned off", null);
            var environment = OrtEnv.Instance();
            environment.DisableTelemetryEvents();
            environment.EnvLogLevel = OrtLoggingLevel.ORT_LOGGING_LEVEL_FATAL;
            return environment;
        }
        catch (Exception e) when (e is TypeInitializationException or TypeLoadException or BadImageFormatException)
        {
            var system =
                OperatingSystem.IsWindows() ? OSPlatform.Windows
                : OperatingSystem.IsMacOS() ? OSPlatform.OSX
                : OSPlatform.Linux;
            throw Unavailable(LikelyCause(system, RuntimeInformation.ProcessArchitecture), e);
        }
    }

    private static KanwuException Unavailable(string cause, Exception? inner) =>
        new($"The reader cannot run here, because ONNX Runtime did not load: {cause}. Use --effort fast.", inner);

    [LibraryImport("libc", EntryPoint = "setenv", StringMarshalling = StringMarshalling.Utf8)]
    private static partial int SetNativeVariable(string name, string value, int overwrite);
}
