using Kanwu.Papers.Chang2015;
using Kanwu.Papers.Ncku2013;
using Kanwu.Papers.Running;
using Kanwu.Papers.Wu2010;
using Kanwu.Papers.Wu2013;

namespace Kanwu.Papers;

/// <summary>Published Chinese spelling checkers, rebuilt on Kanwu's model. docs/methods.md describes them.</summary>
public static class PaperMethods
{
    /// <summary>The name of Kanwu's own method, which <see cref="Create"/> also accepts.</summary>
    public const string Main = "kanwu";

    internal static IReadOnlyList<MethodDescription> All { get; } =
    [
        .. Wu2010Methods.Systems,
        Wu2013Method.Description,
        Ncku2013Method.Description,
        Chang2015Method.Description,
        .. Wu2010Methods.Baselines,
    ];

    /// <summary>The names of the published methods. <see cref="Main"/> is not among them.</summary>
    public static IReadOnlyList<string> Names { get; } = [.. All.Select(method => method.Name)];

    /// <summary>A checker that runs a published method with the model and options of another checker.</summary>
    /// <param name="name">
    /// One of <see cref="Names"/>, or <see cref="Main"/> for <paramref name="checker"/> itself.
    /// </param>
    /// <param name="checker">Supplies the model and the options.</param>
    /// <param name="settings">
    /// Values for the method's settings, as <c>kanwu methods</c> lists them. Some name files to read.
    /// </param>
    /// <exception cref="KanwuException">
    /// The method, a setting or a value is not valid; the message lists those that are.
    /// </exception>
    public static Checker Create(string name, Checker checker, IReadOnlyDictionary<string, string>? settings = null)
    {
        ArgumentNullException.ThrowIfNull(name);
        ArgumentNullException.ThrowIfNull(checker);
        settings ??= new Dictionary<string, string>();
        if (name == Main)
        {
            return settings.Count == 0
                ? checker
                : throw new KanwuException(
                    $"the method {Main} has no settings and takes no confusion files; "
                        + $"those that do are {string.Join(", ", Names)}."
                );
        }

        var method = Describe(name);
        var values = new Settings(method, settings);
        var model = PaperModel.Of(checker.Model);
        return checker.With(new PublishedMethod(model, method.Create(model, values)));
    }

    internal static MethodDescription Describe(string name) =>
        All.FirstOrDefault(method => method.Name == name)
        ?? throw new KanwuException(
            $"unknown method '{name}'; the methods are {string.Join(", ", Names.Prepend(Main))}."
        );
}
