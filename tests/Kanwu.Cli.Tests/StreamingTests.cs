using System.IO.Pipes;
using System.Text;
using CsCheck;
using Kanwu.Cli.Inputs;

namespace Kanwu.Cli.Tests;

public sealed class StreamingTests : IDisposable
{
    private readonly Workspace workspace = new();

    public void Dispose() => workspace.Dispose();

    [Theory]
    [InlineData("1")]
    [InlineData("4")]
    public async Task Each_line_is_answered_before_the_next_is_sent(string threads)
    {
        using var questions = new AnonymousPipeServerStream(PipeDirection.Out);
        using var input = new AnonymousPipeClientStream(PipeDirection.In, questions.ClientSafePipeHandle);
        using var answers = new AnonymousPipeServerStream(PipeDirection.In);
        using var output = new AnonymousPipeClientStream(PipeDirection.Out, answers.ClientSafePipeHandle);
        using var reader = new StreamReader(answers);
        string[] command = ["fix", "--each-line", "--threads", threads];
        var run = Task.Factory.StartNew(
            () => workspace.Run(input, output, Stream.Null, command),
            TaskCreationOptions.LongRunning
        );
        foreach (
            var (question, answer) in new[] { ("plain", "plain"), ("不怕措折", "不怕挫折"), ("", ""), ("因該", "應該") }
        )
        {
            await questions.WriteAsync(Encoding.UTF8.GetBytes(question + "\n"));
            Assert.Equal(answer, await reader.ReadLineAsync().WaitAsync(TimeSpan.FromMinutes(1)));
        }

        questions.Close();
        Assert.Equal(0, await run);
    }

    [Fact]
    public void Lines_are_never_joined_and_any_number_of_threads_gives_the_same_bytes() =>
        Gen.OneOf("措", "折", "措折", "因該", "\n", "\r\n", "😀", "a\t", "。")
            .Array[0, 300]
            .Select(string.Concat)
            .Sample(
                text =>
                {
                    var findings = workspace.Pipe(text, "check", "--each-line", "--format", "json", "--threads", "1");
                    Assert.Equal(
                        text.Replace("措折", "挫折").Replace("因該", "應該"),
                        workspace.Pipe(text, "fix", "--each-line", "--threads", "3").Output
                    );
                    Assert.Equal(
                        findings.Output,
                        workspace.Pipe(text, "check", "--each-line", "--format", "json", "--threads", "3").Output
                    );
                    foreach (var finding in findings.Objects)
                        Assert.Equal(
                            (string?)finding["original"],
                            text.Substring((int)finding["offset"]!, (int)finding["length"]!)
                        );
                },
                seed: "0N0XIzNsQ0O2",
                iter: 40,
                threads: 1
            );

    [Fact]
    public void Lines_before_a_damaged_one_are_still_written()
    {
        var good = string.Concat(Enumerable.Repeat("我們不怕措折。\n", 500));
        var outcome = workspace.Pipe(
            [.. Encoding.UTF8.GetBytes(good), 0xFF, 0xFF, (byte)'\n'],
            "fix",
            "--each-line",
            "--threads",
            "4",
            "--encoding",
            "utf-8"
        );
        outcome.AssertFailure("<stdin>", "line 501");
        Assert.Equal(good.Replace("措折", "挫折"), outcome.Output);
    }

    [Fact]
    public void Json_lines_stream_with_their_chosen_field()
    {
        var outcome = workspace.Pipe(
            "{\"id\":\"措折\",\"text\":\"措折\"}\n\n{\"id\":2}\n{\n",
            "fix",
            "--each-line",
            "--type",
            "jsonl",
            "--field",
            "text"
        );
        outcome.AssertFailure("line 4 is not valid JSON");
        Assert.Equal("{\"id\":\"措折\",\"text\":\"挫折\"}\n\n{\"id\":2}\n", outcome.Output);
    }

    [Fact]
    public void Workers_run_only_so_far_ahead_of_a_slow_job()
    {
        const int Threads = 4,
            Backlog = 8;
        var (fetched, lead) = (0, 0);
        var delivered = new List<int>();
        OrderedWork.Run(Enumerable.Range(0, 2000).Select(Job), Threads, Backlog);
        Assert.Equal(Enumerable.Range(0, 2000), delivered);
        Assert.Equal(Threads * Backlog, lead);

        Func<Action> Job(int number)
        {
            Interlocked.Increment(ref fetched);
            return () =>
            {
                SpinWait.SpinUntil(() => number > 0 || Volatile.Read(ref fetched) >= Threads * Backlog);
                return () =>
                {
                    lead = Math.Max(lead, Volatile.Read(ref fetched) - number);
                    delivered.Add(number);
                };
            };
        }
    }

    [Fact]
    public void A_full_disk_under_standard_output_gets_one_line()
    {
        using var error = new MemoryStream();
        var exitCode = workspace.Run(
            new MemoryStream(Encoding.UTF8.GetBytes("措折\n因該\n")),
            new FullDisk(),
            error,
            "fix",
            "--each-line",
            "--threads",
            "2"
        );
        new Outcome(exitCode, [], Encoding.UTF8.GetString(error.ToArray())).AssertFailure("No space");
    }

    [SkippableFact]
    public void Serves_as_the_worker_of_GNU_parallel()
    {
        var lines = string.Concat(Enumerable.Range(0, 300).Select(n => $"{n} 甲乙\n"));
        workspace.Write("lines.txt", lines);
        workspace.Write("words.txt", "甲乙 → 丙丁");
        var outcome = Programs.Script(
            workspace,
            "parallel --pipe --keep-order -N100 -j2 kanwu fix --each-line --words words.txt - <lines.txt",
            "parallel"
        );
        Assert.Equal((0, lines.Replace("甲乙", "丙丁")), (outcome.ExitCode, outcome.Output));
    }

    [SkippableFact]
    public void Stops_when_nobody_reads_its_output() =>
        Assert.Equal("好\n", Programs.Script(workspace, "yes 好 | kanwu fix --each-line | head -1", "yes").Output);

    [Fact]
    public void The_progress_bar_makes_way_for_output_and_leaves_nothing_behind()
    {
        using var error = new MemoryStream();
        using var shell = new Shell(Stream.Null, Stream.Null, error);
        using (var bar = new ProgressBar(shell, 200))
        {
            bar.Advance(100);
            bar.Draw();
            bar.MakeWayFor(() => shell.Warn("note"));
            bar.Draw();
        }

        Assert.Matches(
            @"^\r\[#{15}\.{15}\]  50%\r {37}\rkanwu: note\n\r\[.{35}%\r {37}\r$",
            Encoding.UTF8.GetString(error.ToArray())
        );
    }

    private sealed class FullDisk : MemoryStream
    {
        public override void Write(byte[] buffer, int offset, int count) =>
            throw new IOException("No space left on device");
    }
}
