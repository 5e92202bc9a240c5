using Microsoft.ML.OnnxRuntime;

namespace Kanwu.Reader.Engine;

/// <summary>A graph from states to numbers. It runs on the calling thread, and on any number of them at once.</summary>
internal sealed class Session : IDisposable
{
    private readonly InferenceSession session;
    private readonly RunOptions runOptions;

    /// <param name="model">From <see cref="OnnxGraph.Finish"/>.</param>
    /// <param name="folder">Where the files that it names are, if it names any.</param>
    public Session(byte[] model, string? folder = null)
    {
        NativeRuntime.Load();
        using var options = new SessionOptions
        {
            IntraOpNumThreads = 1,
            InterOpNumThreads = 1,

            // The graphs are fused by hand, and rows differ in length, so these would only cost time and memory.
            GraphOptimizationLevel = GraphOptimizationLevel.ORT_DISABLE_ALL,
            EnableMemoryPattern = false,
            LogSeverityLevel = OrtLoggingLevel.ORT_LOGGING_LEVEL_FATAL,
        };
        if (folder is not null)
            options.AddSessionConfigEntry("session.model_external_initializers_file_folder_path", folder);
        session = new InferenceSession(model, options);
        runOptions = new RunOptions();
    }

    /// <summary>The graph's outputs for an input of shape [1, tokens, <paramref name="width"/>].</summary>
    public float[][] Run(float[] states, int width, float strength = 1) =>
        Run(
            states,
            width,
            outputs => outputs.Select(output => output.GetTensorDataAsSpan<float>().ToArray()).ToArray(),
            strength
        );

    /// <summary>The same without copying: the outputs live until <paramref name="read"/> returns.</summary>
    public unsafe T Run<T>(
        ReadOnlySpan<float> states,
        int width,
        Func<IReadOnlyList<OrtValue>, T> read,
        float strength = 1
    )
    {
        fixed (float* start = states)
        {
            using var input = OrtValue.CreateTensorValueWithData(
                OrtMemoryInfo.DefaultInstance,
                Microsoft.ML.OnnxRuntime.Tensors.TensorElementType.Float,
                [1, states.Length / width, width],
                (nint)start,
                states.Length * sizeof(float)
            );
            using var second = OrtValue.CreateTensorValueFromMemory([strength], [1]);
            OrtValue[] inputs = session.InputNames.Count == 1 ? [input] : [input, second];
            using var outputs = session.Run(runOptions, session.InputNames, inputs, session.OutputNames);
            return read(outputs);
        }
    }

    public void Dispose()
    {
        session.Dispose();
        runOptions.Dispose();
    }
}
