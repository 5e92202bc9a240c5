using System.Text;
using Kanwu.Documents;
using Kanwu.Documents.Links;

namespace Kanwu.Cli.Inputs;

/// <summary>
/// Takes a command through its inputs in parallel, with output in their order. A bad input is reported and passed over.
/// </summary>
internal sealed class Batch(Shell shell, IReadOnlyList<Input> inputs, DocumentOptions options, int threads)
{
    /// <summary>A larger file has all the threads to itself, so that only one such file is in memory.</summary>
    private const long LargeBytes = 1 << 20;

    private const int FileBacklog = 16;
    private const int LineBacklog = 128;

    private readonly List<(Input Input, string Cause)> failures = [];

    public IReadOnlyList<Input> Inputs => inputs;

    public IReadOnlyList<(Input Input, string Cause)> Failures => failures;

    /// <summary>How many inputs did not fail.</summary>
    public int Succeeded => inputs.Count - failures.Count;

    /// <inheritdoc cref="InputFinder.EmptyFiles"/>
    public IReadOnlyList<Input> EmptyFiles { get; init; } = [];

    /// <inheritdoc cref="InputFinder.SettingsFiles"/>
    public IReadOnlyCollection<string> SettingsFiles { get; init; } = [];

    public ProjectLinks Links { get; init; } = new();

    /// <summary>Whether empty standard input is a failure, since the user probably meant to name a path.</summary>
    public bool RequiresText { get; set; }

    /// <summary>
    /// Whether, with --each-line, plain text (and JSON Lines on standard input) is handed over a line at a time as it
    /// arrives.
    /// </summary>
    public bool Streams { get; set; }

    /// <summary>Whether the work talks to the user, and so takes one input at a time and shows no progress.</summary>
    public bool IsInteractive { get; set; }

    public Batch Without(Func<Input, bool> unwanted) =>
        new(shell, [.. inputs.Where(input => !unwanted(input))], options, threads)
        {
            EmptyFiles = EmptyFiles,
            Links = Links,
        };

    /// <param name="work">
    /// Runs on any thread, and returns the step that writes its output, or null if there is none.
    /// </param>
    public void Run(Func<OpenInput, Action?> work)
    {
        var total = 0L;
        foreach (var input in inputs)
            total += input.Size;
        using var progress = new ProgressBar(shell, IsInteractive ? 0 : total);
        var small = new List<Input>();
        foreach (var input in inputs)
        {
            if (!IsStreamed(input) && input.Size <= LargeBytes && !IsInteractive)
            {
                small.Add(input);
                continue;
            }

            RunFiles(small, work, progress);
            small.Clear();
            if (IsStreamed(input))
                RunLines(input, work, progress);
            else
                RunFiles([input], work, progress);
        }

        RunFiles(small, work, progress);
    }

    private static Input OnOneThread(Input input) =>
        input with
        {
            Checker = input.Checker.With(input.Checker.Options with { Threads = 1 }),
        };

    /// <summary>Windows PowerShell sends only ASCII into a pipe.</summary>
    private static bool LostItsChinese(ReadOnlySpan<byte> bytes) =>
        bytes.IndexOf("????"u8) >= 0 && Ascii.IsValid(bytes);

    private DocumentOptions OptionsFor(Input input) =>
        options with
        {
            Format = options.Format ?? input.Format,
            Links = (input.FullPath ?? input.StandsFor) is { } path ? Links.To(path) : null,
        };

    private FileFormat FormatOf(Input input) =>
        options.Format ?? input.Format ?? Document.FormatOf(input.Name) ?? FileFormat.Text;

    private bool IsStreamed(Input input) =>
        Streams
        && options.EachLine
        && input.Fault is null
        && (FormatOf(input), input.FullPath) is (FileFormat.Text, _) or (FileFormat.JsonLines, null);

    private void RunFiles(List<Input> files, Func<OpenInput, Action?> work, ProgressBar progress)
    {
        if (files.Count == 1)
            RunFile(files[0], work, progress)();
        else if (files.Count > 1)
            OrderedWork.Run(files.Select(Job), Math.Min(threads, files.Count), FileBacklog);

        Func<Action> Job(Input file) => () => RunFile(OnOneThread(file), work, progress);
    }

    private Action RunFile(Input input, Func<OpenInput, Action?> work, ProgressBar progress)
    {
        var counted = 0L;
        try
        {
            var bytes = input.Read(shell);
            if (RequiresText && bytes.Length == 0)
                throw new KanwuException(
                    "it is empty, so nothing was checked: name a file or a folder (. for this one)"
                );
            var document = Document.Open(bytes, input.Name, OptionsFor(input));
            RequireSelectable(input, document.Format);
            var opened = new OpenInput(input, document, bytes, share => Count((long)(share * input.Size)));
            var write = work(opened);
            if (opened.Omission is { } omission)
                write += () => shell.Warn($"{input.Label}: {omission}");
            if (input.FullPath is null && LostItsChinese(bytes))
                write += () =>
                    shell.Warn(
                        $"{input.Label}: the text is full of '?': if the shell put them "
                            + $"in place of Chinese, name the file instead"
                    );
            return Output(write, progress);
        }
        catch (Exception e)
        {
            return () => Fail(input, e, progress);
        }
        finally
        {
            Count(input.Size - counted);
        }

        void Count(long bytes)
        {
            Interlocked.Add(ref counted, bytes);
            progress.Advance(bytes);
        }
    }

    private void RunLines(Input input, Func<OpenInput, Action?> work, ProgressBar progress)
    {
        shell.EndWhenOutputCloses();
        var single = OnOneThread(input);
        try
        {
            RequireSelectable(input, FormatOf(input));
            using var file = input.FullPath is null ? null : AtomicFile.Open(input.FullPath);
            OrderedWork.Run(Jobs(file ?? shell.Input), threads, LineBacklog);
        }
        catch (KanwuException e)
        {
            Fail(input, e, progress);
        }

        IEnumerable<Func<Action>> Jobs(Stream stream)
        {
            foreach (var line in StreamedLines.Open(stream, input.Checker, options with { Format = FormatOf(input) }))
            {
                if (shell.ErrorIsTerminal)
                    progress.Advance(line.Encoded!.Encoding.ByteCount(line.Text));
                yield return () => Output(work(new OpenInput(single, line, null, null)), progress);
            }
        }
    }

    /// <summary>Text that is taken for plain by mistake would have every column and field corrected.</summary>
    private void RequireSelectable(Input input, FileFormat format)
    {
        if (format == FileFormat.Text && input.PathInFolder is null && options.Columns.Count + options.Fields.Count > 0)
            throw new KanwuException(
                "plain text has no columns or fields: say what this is with --type, such as --type csv or --type jsonl"
            );
    }

    private Action Output(Action? write, ProgressBar progress)
    {
        if (write is null)
            return static () => { };
        return () =>
            progress.MakeWayFor(() =>
            {
                write();
                shell.Out.Flush();
            });
    }

    private void Fail(Input input, Exception failure, ProgressBar progress) =>
        progress.MakeWayFor(() =>
        {
            failures.Add((input, Shell.CauseOf(failure)));
            shell.ReportFailure(failure, input.Label);
        });
}
