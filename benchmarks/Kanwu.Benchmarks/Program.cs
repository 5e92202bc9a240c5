using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using Kanwu.Benchmarks;

if (args is ["reader", var pretrained, var text])
{
    ReaderSpeed.Measure(pretrained, File.ReadAllText(text));
    return;
}

// In process, since a generated project would build the model's assembly again.
var job = Job.ShortRun.WithToolchain(InProcessEmitToolchain.Instance);
BenchmarkRunner.Run<Stages>(DefaultConfig.Instance.WithArtifactsPath("artifacts/benchmarks").AddJob(job), args);
