using System.Runtime.InteropServices;
using Kanwu.Reader.Engine;

namespace Kanwu.Reader.Tests;

/// <summary>The command on a machine without the reader.</summary>
public sealed class CommandTests : IDisposable
{
    private readonly TemporaryFolder folder = new();
    private readonly Command kanwu;

    public CommandTests()
    {
        kanwu = new Command(folder);
        folder.Write("essay.txt", "我們不怕措折。");
    }

    public void Dispose() => folder.Dispose();

    [Fact]
    public void The_default_is_fast_and_writes_nothing()
    {
        Assert.Contains("挫", kanwu.Run("check", "essay.txt").Output, StringComparison.Ordinal);
        Assert.Contains("not installed", kanwu.Run("reader", "status").Output, StringComparison.Ordinal);
        Assert.Equal(0, kanwu.Run("reader", "remove").ExitCode);
        Assert.False(Directory.Exists(folder["home"]));
    }

    [Theory]
    [InlineData("check", "essay.txt")]
    [InlineData("explain", "措折")]
    public void Deep_effort_names_the_install_command(string command, string operand) =>
        AssertFailure(kanwu.Run(command, operand, "--effort", "deep"), "kanwu reader install");

    [Fact]
    public void The_flag_overrules_the_configuration()
    {
        folder.Write("kanwu.toml", "effort = \"deep\"\n");
        AssertFailure(kanwu.Run("check", "essay.txt"), "kanwu reader install");
        Assert.Equal(1, kanwu.Run("check", "essay.txt", "--effort", "fast").ExitCode);
    }

    [Fact]
    public void A_damaged_reader_is_named_and_fast_effort_goes_without_it()
    {
        folder.Write("home/reader/bert-base-chinese.bin", "damaged");
        AssertFailure(kanwu.Run("check", "essay.txt"), "damaged");
        AssertFailure(kanwu.Run("reader", "status"), "kanwu reader install");
        Assert.Equal(1, kanwu.Run("check", "essay.txt", "--effort", "fast").ExitCode);
    }

    [Fact]
    public void Install_goes_through_the_proxy_to_the_mirror()
    {
        using var proxy = new MockHub([]);
        using var mirror = new MockHub([]);
        kanwu.Variables["HF_HUB_OFFLINE"] = kanwu.Variables["no_proxy"] = kanwu.Variables["NO_PROXY"] = null;
        (kanwu.Variables["HF_ENDPOINT"], kanwu.Variables["http_proxy"]) = (mirror.Address, proxy.Address);
        AssertFailure(kanwu.Run("reader", "install"), "404");
        Assert.StartsWith(
            $"{mirror.Address}/google-bert/bert-base-chinese/resolve/8f23c25b",
            Assert.Single(proxy.Requests).Target
        );
        Assert.Empty(mirror.Requests);
    }

    /// <summary>
    /// With its telemetry on, the runtime writes a device id under the home folder as soon as it loads.
    /// </summary>
    [Fact]
    public void Loading_the_runtime_leaves_no_trace_of_telemetry()
    {
        kanwu.Variables["ORT_DISABLE_TELEMETRY"] = kanwu.Variables["XDG_CACHE_HOME"] = null;
        AssertFailure(kanwu.Run("reader", "install"), "HF_HUB_OFFLINE");
        Assert.Empty(Directory.GetFileSystemEntries(folder["user"]));
    }

    [Fact]
    public void The_switch_for_telemetry_reaches_native_code()
    {
        const string Name = "ORT_DISABLE_TELEMETRY";
        NativeRuntime.Load();
        var value = OperatingSystem.IsWindows()
            ? Environment.GetEnvironmentVariable(Name)
            : Marshal.PtrToStringUTF8(NativeVariable(System.Text.Encoding.ASCII.GetBytes(Name + '\0')));
        Assert.Equal("1", value);
    }

    [DllImport("libc", EntryPoint = "getenv")]
    private static extern nint NativeVariable(byte[] name);

    private static void AssertFailure(Outcome outcome, string cause)
    {
        Assert.Equal(2, outcome.ExitCode);
        Assert.Contains(cause, outcome.Error, StringComparison.Ordinal);
    }
}
