using System.Globalization;

namespace Kanwu.Papers;

/// <summary>The values of one method's settings, checked when they are given.</summary>
internal sealed class Settings
{
    private readonly IReadOnlyDictionary<string, string> given;

    public Settings(MethodDescription method, IReadOnlyDictionary<string, string> given)
    {
        var keys = method.Settings.Select(setting => setting.Key);
        foreach (var (key, value) in given)
        {
            var setting = method.Settings.FirstOrDefault(setting => setting.Key == key)
                ?? throw new KanwuException(
                    $"the method {method.Name} has no setting '{key}'; its settings are {string.Join(", ", keys)}."
                );
            if (!setting.Accepts(value))
                throw new KanwuException($"the setting {key} cannot be '{value}'; it takes {setting.Values}.");
        }

        this.given = given;
    }

    public int Integer(Setting setting) => int.Parse(Text(setting), CultureInfo.InvariantCulture);

    public double Number(Setting setting) => double.Parse(Text(setting), CultureInfo.InvariantCulture);

    /// <summary>The chosen word, in lower case.</summary>
    public string Choice(Setting setting) => Text(setting).ToLowerInvariant();

    public bool IsOn(Setting setting) => Choice(setting) == "on";

    public string? Path(Setting setting) => given.GetValueOrDefault(setting.Key);

    private string Text(Setting setting) => given.GetValueOrDefault(setting.Key, setting.Default);
}
