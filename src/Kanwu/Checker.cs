using Kanwu.Checking;
using Kanwu.Personal;
using Kanwu.Storage;

namespace Kanwu;

/// <summary>Finds and corrects wrong characters in Traditional and Simplified Chinese.</summary>
/// <remarks>Immutable: one instance serves any number of threads.</remarks>
public sealed class Checker
{
    private readonly IMethod method;

    internal Checker(CheckingModel model, IMethod method, CheckerOptions? options)
    {
        options ??= new CheckerOptions();
        ArgumentOutOfRangeException.ThrowIfLessThan(options.Threads, 1);
        Model = model;
        this.method = method;
        Options = options with { IgnoredKinds = [.. options.IgnoredKinds] };
    }

    /// <summary>The options that this checker applies.</summary>
    public CheckerOptions Options { get; }

    internal CheckingModel Model { get; }

    /// <summary>Null for a published method.</summary>
    internal MainMethod? MainMethod => method as MainMethod;

    internal bool UsesMainMethod => method is MainMethod;

    internal Effort Effort => MainMethod?.Effort ?? Effort.Fast;

    /// <summary>A checker with the model that ships with Kanwu.</summary>
    public static Checker CreateDefault(CheckerOptions? options = null) => Create(CheckingModel.Default, options);

    /// <summary>A checker with the model that <c>kanwu-train</c> wrote to a folder.</summary>
    /// <exception cref="KanwuException">A model file is missing, damaged or of a newer format.</exception>
    public static Checker Load(string modelDirectory, CheckerOptions? options = null) =>
        Create(new CheckingModel(ModelFolder.At(modelDirectory)).OpenAll(), options);

    /// <summary>A checker with the same model and other options. Cheap: nothing is loaded again.</summary>
    public Checker With(CheckerOptions options) => new(Model, method, options);

    /// <summary>The mistakes in one document, in order. No two overlap.</summary>
    /// <exception cref="OperationCanceledException"><paramref name="cancellationToken"/> was cancelled.</exception>
    public IReadOnlyList<Finding> Check(string text, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(text);
        cancellationToken.ThrowIfCancellationRequested();
        return PersonalStage.Find(Model, method, text, Options, cancellationToken);
    }

    /// <summary>The text with the first suggestion of every finding applied, and nothing else changed.</summary>
    /// <remarks>Use <see cref="Mode.Precise"/> when nobody will read the result.</remarks>
    public string Fix(string text, CancellationToken cancellationToken = default) =>
        Corrections.Apply(text, Check(text, cancellationToken));

    internal Checker With(IMethod other) => new(Model, other, Options);

    /// <summary>The same model and options, with Kanwu's own method at fast effort.</summary>
    internal Checker WithoutReader() => With(new MainMethod(Model));

    private static Checker Create(CheckingModel model, CheckerOptions? options) =>
        new(model, new MainMethod(model), options);
}
