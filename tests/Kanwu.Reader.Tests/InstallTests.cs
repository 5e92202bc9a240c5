using Kanwu.Reader.Installing;
using Kanwu.Reader.Pretrained;

namespace Kanwu.Reader.Tests;

public sealed class InstallTests : IDisposable
{
    private static readonly Edition Tiny = TinyModel.Usual.Edition;
    private static readonly byte[] LoginPage = "<!DOCTYPE html><title>Sign in</title>"u8.ToArray();

    private readonly TemporaryFolder folder = new();
    private readonly MockHub mock = new(TinyModel.Usual.Files);
    private readonly Dictionary<string, string> variables;
    private readonly ReaderStore store;

    public InstallTests()
    {
        store = new ReaderStore(folder["home"]) { BundledFolder = folder["bundled"] };
        variables = new() { ["HF_ENDPOINT"] = mock.Address + "/", ["HF_HOME"] = folder["hf"] };
    }

    private Hub Hub => new(variables.GetValueOrDefault) { FirstPause = TimeSpan.Zero };

    private int[] ModelRequests =>
        [
            .. mock
                .Requests.Where(request => request.Target == $"/content/{Conversion.ModelFile}")
                .Select(request => request.From),
        ];

    public void Dispose()
    {
        mock.Dispose();
        folder.Dispose();
    }

    [Fact]
    public async Task Fetches_the_pinned_revision_through_a_redirect_and_keeps_only_the_converted_model()
    {
        var reports = new Reports();
        await new Installer(store, Tiny, reports).FromHubAsync(Hub, default);
        Assert.True(Tiny.Answer.IsGivenBy(store.OpenWeights()));
        Assert.Contains(mock.Requests, request => request.Target == "/tests/tiny/resolve/first/model.safetensors");
        Assert.Contains(new InstallProgress(InstallPhase.Downloading, Tiny.Length, Tiny.Length), reports);
        Assert.Equal((InstallPhase.Converting, reports[^1].Total), (reports[^1].Phase, reports[^1].Done));
        Assert.False(Directory.Exists(Path.Combine(store.Folder, "download")));
    }

    [Fact]
    public async Task Goes_on_from_where_each_broken_connection_stopped()
    {
        mock.Fault = (_, reply) => reply with { Sent = 10_000 };
        await InstallAsync();
        Assert.Equal(Enumerable.Range(0, ModelRequests.Length).Select(i => i * 10_000), ModelRequests);
        Assert.True(ModelRequests.Length > 6 && store.IsInstalled);
    }

    [Fact]
    public async Task Goes_on_from_what_a_stopped_run_left()
    {
        using var stop = new CancellationTokenSource();
        mock.Fault = (request, reply) =>
            request.File == Conversion.ModelFile ? reply with { Sent = 9000, Stalls = true } : reply;
        var reports = new Reports
        {
            Then = report => (report.Done >= Tiny.Files[0].Length + 9000 ? stop : null)?.Cancel(),
        };
        await Assert.ThrowsAnyAsync<OperationCanceledException>(() =>
            new Installer(store, Tiny, reports).FromHubAsync(Hub, stop.Token)
        );
        Assert.False(store.IsInstalled);
        mock.Fault = (_, reply) => reply;
        await InstallAsync();
        Assert.Equal([0, 9000], ModelRequests);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task Starts_afresh_if_what_was_left_is_wrong_or_the_server_cannot_resume(bool resumes)
    {
        folder.Write($"home/reader/download/{Conversion.ModelFile}", new byte[5000]);
        mock.Fault = (request, reply) => resumes ? reply : new HubReply(200, TinyModel.Usual.Files[request.File]);
        await InstallAsync();
        Assert.Equal(resumes ? [5000, 0] : [5000], ModelRequests);
    }

    [Theory]
    [InlineData("busy", "503", 5)]
    [InlineData("forbidden", "403", 1)]
    [InlineData("login", "login page", 1)]
    [InlineData("unlabelled login", "login page", 1)]
    [InlineData("altered", "SHA-256", 1)]
    [InlineData("longer", "longer", 1)]
    [InlineData("cut off", "cut off", 6)]
    public async Task A_failed_download_names_its_cause_and_leaves_the_earlier_model(
        string fault,
        string cause,
        int tries
    )
    {
        var before = await InstallOtherAsync();
        mock.Fault = (request, reply) =>
            (request.File == Conversion.ModelFile ? fault : "") switch
            {
                "busy" => new HubReply(503, []),
                "forbidden" => new HubReply(403, []),
                "login" => new HubReply(200, LoginPage, "Content-Type: text/html"),
                "unlabelled login" => new HubReply(200, LoginPage),
                "altered" => reply with { Body = [.. reply.Body[..^1], (byte)~reply.Body[^1]] },
                "longer" => reply with { Body = [.. reply.Body, 0] },
                "cut off" => reply with { Sent = request.From == 0 ? 100 : 0 },
                _ => reply,
            };
        await AssertRefusedAsync(InstallAsync, cause, before);
        Assert.Equal(tries, ModelRequests.Length);
    }

    [Fact]
    public async Task A_silent_server_is_given_up()
    {
        mock.Fault = (_, reply) => reply with { Sent = 0, Stalls = true };
        var impatient = new Hub(variables.GetValueOrDefault)
        {
            FirstPause = TimeSpan.Zero,
            Patience = TimeSpan.FromMilliseconds(50),
        };
        var failure = await Assert.ThrowsAsync<KanwuException>(() =>
            new Installer(store, Tiny).FromHubAsync(impatient, default)
        );
        Assert.Contains("sent nothing", failure.Message, StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_sound_copy_in_the_hubs_cache_is_used_and_an_unsound_one_is_not()
    {
        TinyModel.Usual.WriteTo(folder, "hf/hub/models--tests--tiny/snapshots/first");
        folder.Write($"hf/hub/models--tests--tiny/snapshots/first/{Conversion.VocabularyFile}", "damaged");
        await InstallAsync();
        Assert.Equal([Conversion.VocabularyFile], mock.Requests.Select(request => request.File).Distinct());
    }

    [Theory]
    [InlineData("cut off", "cut off")]
    [InlineData("login", "web page")]
    [InlineData("pointer", "git lfs")]
    [InlineData("another model", "known answer")]
    [InlineData("another shape", "not 16×16")]
    [InlineData("missing", "has no model.safetensors")]
    public async Task A_wrong_folder_names_its_fault_and_leaves_the_earlier_model(string fault, string cause)
    {
        var before = await InstallOtherAsync();
        var other = new TinyModel(3);
        if (fault == "another shape")
            other.Tensors["cls.predictions.transform.dense.weight"] = ([8, 32], new float[256]);
        var path = Path.Combine(other.WriteTo(folder), Conversion.ModelFile);
        if (fault is "cut off" or "login" or "pointer")
            File.WriteAllBytes(
                path,
                fault == "login" ? LoginPage
                    : fault == "pointer" ? "version https:"u8.ToArray()
                    : File.ReadAllBytes(path)[..^9]
            );
        if (fault == "missing")
            File.Delete(path);
        await AssertRefusedAsync(
            () => new Installer(store, Tiny).FromFolderAsync(folder["hub"], default),
            cause,
            before
        );
    }

    [Fact]
    public async Task A_disk_that_takes_no_more_leaves_the_earlier_model()
    {
        var before = await InstallOtherAsync();
        var target = Path.Combine(
            Directory.CreateDirectory(Path.Combine(store.Folder, "trial")).FullName,
            $"{Weights.Part}.bin.tmp"
        );

        // Linux has a device that is always full. Elsewhere a folder in the file's place makes the write fail.
        _ = OperatingSystem.IsLinux()
            ? File.CreateSymbolicLink(target, "/dev/full")
            : Directory.CreateDirectory(target);
        await AssertRefusedAsync(
            InstallAsync,
            OperatingSystem.IsLinux() ? "No space left" : "Could not install",
            before
        );
    }

    [Fact]
    public async Task A_second_install_is_refused_while_the_first_runs_on()
    {
        Task? second = null;
        await new Installer(store, Tiny, new Reports { Then = _ => second ??= InstallAsync() }).FromHubAsync(
            Hub,
            default
        );
        var failure = await Assert.ThrowsAsync<KanwuException>(() => second!);
        Assert.Contains("Another install", failure.Message, StringComparison.Ordinal);
        Assert.True(store.IsInstalled);
    }

    [Fact]
    public async Task Removing_spares_a_model_that_came_with_the_program()
    {
        await InstallAsync();
        var bundled = folder.Write($"bundled/{Weights.Part}.bin", File.ReadAllBytes(store.ModelFile!));
        Assert.True(new Installer(store, Tiny).Remove());
        Assert.Equal(Path.GetFullPath(bundled), store.ModelFile);
        Assert.False(new Installer(store, Tiny).Remove());
    }

    private Task InstallAsync() => new Installer(store, Tiny).FromHubAsync(Hub, default);

    private async Task<byte[]> InstallOtherAsync()
    {
        var other = new TinyModel(2);
        await new Installer(store, other.Edition).FromFolderAsync(other.WriteTo(folder, "other"), default);
        return File.ReadAllBytes(store.ModelFile!);
    }

    private async Task AssertRefusedAsync(Func<Task> install, string cause, byte[] before)
    {
        var failure = await Assert.ThrowsAsync<KanwuException>(install);
        Assert.Contains(cause, failure.Message, StringComparison.Ordinal);
        Assert.Equal(before, File.ReadAllBytes(store.ModelFile!));
    }

    private sealed class Reports : List<InstallProgress>, IProgress<InstallProgress>
    {
        public Action<InstallProgress>? Then { get; init; }

        public void Report(InstallProgress value)
        {
            Add(value);
            Then?.Invoke(value);
        }
    }
}
