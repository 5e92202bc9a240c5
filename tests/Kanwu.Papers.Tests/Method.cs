using Kanwu.Checking;
using Kanwu.Papers.Running;

namespace Kanwu.Papers.Tests;

/// <summary>The published methods on the built-in model.</summary>
internal static class Method
{
    public static PaperModel Model => PaperModel.Of(CheckingModel.Default);

    public static Checker Named(string name, params string[] settings) =>
        PaperMethods.Create(
            name,
            Checker.CreateDefault(),
            settings.Select(setting => setting.Split('=', 2)).ToDictionary(pair => pair[0], pair => pair[1])
        );

    public static Checker In(this Checker checker, Mode mode) => checker.With(checker.Options with { Mode = mode });

    public static ushort[] Fold(string text) => Model.Main.Alphabet.Fold(text);

    public static HashSet<(int Offset, string Text)> Changes(this Checker checker, string text) =>
        [.. checker.Check(text).Select(finding => (finding.Offset, finding.Suggestions[0].Text))];
}
