using Kanwu.Documents;
using Kanwu.Documents.Formats;

namespace Kanwu.Server;

/// <summary>What callers and editors call the text formats: each one's own name, or any of its extensions.</summary>
internal static class FormatNames
{
    private static readonly FormatEntry[] TextFormats =
    [
        .. FileFormats.All.Where(entry => !FileFormats.IsBinary(entry.Format)),
    ];

    /// <summary>Each text format's own name, in lower case.</summary>
    public static IEnumerable<string> All => TextFormats.Select(NameOf);

    public static FileFormat? Find(string? name) =>
        TextFormats.FirstOrDefault(entry => IsCalled(entry, name?.ToLowerInvariant()))?.Format;

    /// <exception cref="KanwuException">
    /// No text format has that name; the message lists those that there are.
    /// </exception>
    public static FileFormat Parse(string name) =>
        Find(name) ?? throw new KanwuException($"unknown format '{name}'; use one of {string.Join(", ", All)}.");

    private static string NameOf(FormatEntry entry) => entry.Format.ToString().ToLowerInvariant();

    private static bool IsCalled(FormatEntry entry, string? name) =>
        name == NameOf(entry) || entry.Extensions.Contains($".{name}");
}
