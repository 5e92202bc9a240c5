using Kanwu.Evaluation;
using Kanwu.Papers;

namespace Kanwu.Train.Papers.Comparison;

/// <summary>A method with a mode and settings, as one row of a table or one curve of the plot.</summary>
internal sealed record Entrant(string Method, Mode? Mode = null, params (string Key, string Value)[] Settings)
{
    public string Label =>
        string.Join(
            ' ',
            Settings
                .Select(setting => $"{setting.Key}={setting.Value}")
                .Prepend($"{Method} {Mode}".TrimEnd().ToLowerInvariant())
        );

    public Checker From(Checker checker) =>
        PaperMethods.Create(
            Method,
            checker.With(checker.Options with { Mode = Mode ?? Kanwu.Mode.Balanced }),
            Settings.ToDictionary()
        );

    public Scores Score(Checker checker, LabelledSet set) => Scores.Of(set.Truth, set.Run(From(checker)));
}
