using Kanwu.Documents;

namespace Kanwu.Cli.Inputs;

/// <summary>An input that has been read, or one line of an input that streams.</summary>
/// <param name="input">The input, with the checker to use here.</param>
/// <param name="document">Its content.</param>
/// <param name="bytes">The bytes that were read; null for a line.</param>
/// <param name="progress">Told of the share of the document that each checked passage makes up.</param>
internal sealed class OpenInput(Input input, Document document, byte[]? bytes, Action<double>? progress)
{
    public Input Input => input;

    public Document Document => document;

    public byte[]? Bytes => bytes;

    /// <summary>What the check had to pass over, once there has been one.</summary>
    public string? Omission { get; private set; }

    public List<DocumentFinding> Check() => CheckedPassage.InSourceOrder(CheckPassages());

    public IEnumerable<CheckedPassage> CheckPassages()
    {
        Omission = document.Omission;

        // The reader takes seconds over one passage, so it reports as it goes.
        var isDeep = input.Checker.Effort == Effort.Deep;
        var checker = isDeep ? input.Checker.With(input.Checker.Options with { Progress = Report }) : input.Checker;
        foreach (var passage in document.CheckPassages(checker))
        {
            if (!isDeep)
                Report(passage.Text.Length);
            yield return passage;
        }

        void Report(int characters) => progress?.Invoke((double)characters / document.Text.Length);
    }
}
