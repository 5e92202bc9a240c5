using System.Globalization;
using System.Net.Sockets;
using System.Text;
using Kanwu.Server.Tests.Lsp;
using StreamJsonRpc;

namespace Kanwu.Server.Tests;

/// <summary>The real kanwu program, as a process.</summary>
public sealed class CommandTests : IDisposable
{
    private readonly TemporaryFolder folder = new();

    public CommandTests() => folder.Write("words.txt", "甲乙 → 丙丁");

    public void Dispose() => folder.Dispose();

    [SkippableFact]
    public async Task Serve_finishes_a_request_in_flight_after_SIGTERM_and_prints_none_of_it()
    {
        Skip.If(OperatingSystem.IsWindows(), "Windows has no SIGTERM.");
        using var serve = Start("serve", "--port", "0", "--words", "words.txt");
        var address = await AddressAsync(serve);
        var body = """{"text":"甲乙"}"""u8.ToArray();
        using var client = new TcpClient(address.Host, address.Port);
        using var answer = new StreamReader(client.GetStream());
        await client
            .GetStream()
            .WriteAsync(
                Encoding.ASCII.GetBytes(
                    $"POST /api/fix HTTP/1.1\r\nHost: localhost\r\nContent-Type: application/json\r\n"
                        + $"Content-Length: {body.Length}\r\nExpect: 100-continue\r\n\r\n"
                )
            );
        Assert.Equal("HTTP/1.1 100 Continue", await answer.ReadLineAsync());

        using var signal = Programs.Start(
            folder.Path,
            ["sh", "-c", "kill -TERM \"$0\"", serve.Process.Id.ToString(CultureInfo.InvariantCulture)]
        );
        await Waiting.UntilAsync(() =>
            Record.Exception(() => new TcpClient(address.Host, address.Port).Dispose()) is SocketException
        );
        await client.GetStream().WriteAsync(body);

        Assert.Contains("\"text\":\"丙丁\"", await answer.ReadToEndAsync(), StringComparison.Ordinal);
        var (exitCode, output, error) = await serve.EndAsync();
        Assert.Equal((0, ""), (exitCode, error));
        Assert.DoesNotContain("甲乙", output, StringComparison.Ordinal);
    }

    [Fact]
    public async Task Serve_takes_a_large_upload_with_nowhere_to_write_it()
    {
        using var serve = Programs.Start(
            folder.Path,
            [.. Programs.Kanwu, "serve", "--port", "0"],
            ("ASPNETCORE_TEMP", folder["absent"])
        );
        using var client = new HttpClient(new SocketsHttpHandler { UseProxy = false })
        {
            BaseAddress = await AddressAsync(serve),
        };
        var text = new string('a', 1 << 20);
        using var response = await client.PostAsync("/api/fix", RunningServer.Form("a.txt", text));
        Assert.Equal(text, await response.Content.ReadAsStringAsync());
    }

    [Theory]
    [InlineData("--port", "70000", "--port takes a number")]
    [InlineData("--effort", "deep", "kanwu reader install")]
    [InlineData("--token", "short", "at least 16")]
    [InlineData("--words", "absent.txt", "absent.txt")]
    public async Task Serve_refuses_a_wrong_flag_in_one_line(string flag, string value, string cause)
    {
        using var serve = Start("serve", flag, value);
        var (exitCode, _, error) = await serve.EndAsync();
        Assert.Equal(2, exitCode);
        Assert.Contains(cause, Assert.Single(error.TrimEnd().Split('\n')), StringComparison.Ordinal);
    }

    [Fact]
    public async Task Lsp_exits_when_told_to_though_its_input_stays_open()
    {
        using var lsp = Start("lsp", "--stdio");
        using var editor = JsonRpc.Attach(lsp.Process.StandardInput.BaseStream, lsp.Process.StandardOutput.BaseStream);
        await editor.InvokeWithParameterObjectAsync("initialize", new { capabilities = new { } });
        await editor.InvokeAsync("shutdown");
        await editor.NotifyAsync("exit");
        await lsp.Process.WaitForExitAsync().WaitAsync(Waiting.Patience);
        Assert.Equal(0, lsp.Process.ExitCode);
    }

    [Fact]
    public async Task Lsp_follows_a_word_list_that_a_flag_names()
    {
        using var lsp = Start("lsp", "--words", "words.txt");
        await using var editor = new FakeEditor(lsp);
        await editor.InitializeAsync();
        Assert.Equal(["0:0-2"], await editor.OpenAsync("a.txt", "甲乙，戊己"));
        File.Move(folder.Write("new.txt", "戊己 → 庚辛\n"), folder["words.txt"], overwrite: true);
        Assert.Equal(["0:3-5"], await editor.NextDiagnosticsAsync());
    }

    [Fact]
    public async Task Lsp_passes_over_what_the_baseline_excuses()
    {
        using var lsp = Start("lsp", "--words", "words.txt");
        await using var editor = new FakeEditor(lsp);
        editor.Folder.Write("kanwu.toml", "baseline = 'known.json'");
        editor.Folder.Write(
            "known.json",
            """{"version":1,"findings":[{"path":"a.txt","before":"","original":"甲乙","after":""}]}"""
        );
        await editor.InitializeAsync();
        Assert.Equal(["0:3-5"], await editor.OpenAsync("a.txt", "甲乙，甲乙"));
    }

    [Fact]
    public async Task Lsp_refuses_input_that_is_not_the_protocol()
    {
        using var lsp = Start("lsp");
        await lsp.Process.StandardInput.WriteAsync("Content-Length: 5\r\n\r\nhello");
        lsp.Process.StandardInput.Close();
        var (exitCode, _, error) = await lsp.EndAsync();
        Assert.Equal(2, exitCode);
        Assert.Contains("not the Language Server Protocol", error, StringComparison.Ordinal);
    }

    [SkippableFact]
    public async Task Check_loads_none_of_the_servers_libraries()
    {
        Skip.IfNot(OperatingSystem.IsLinux(), "Only Linux lists every file that a process has mapped.");
        using var check = Start("check", "--each-line", "--format", "json", "--words", "words.txt", "-");
        await check.Process.StandardInput.WriteLineAsync("甲乙");
        Assert.Contains(
            "丙丁",
            await check.Process.StandardOutput.ReadLineAsync().WaitAsync(Waiting.Patience),
            StringComparison.Ordinal
        );
        var mapped = File.ReadLines($"/proc/{check.Process.Id}/maps").Select(Path.GetFileName).Distinct().ToList();
        Assert.Contains("Kanwu.dll", mapped);
        Assert.All(mapped, name => Assert.DoesNotMatch("AspNetCore|StreamJsonRpc|Kanwu.Server", name));
    }

    private static async Task<Uri> AddressAsync(RunningProgram serve) =>
        new((await serve.Process.StandardOutput.ReadLineAsync())!.Split(' ')[^1]);

    private RunningProgram Start(params string[] arguments) =>
        Programs.Start(folder.Path, [.. Programs.Kanwu, .. arguments]);
}
