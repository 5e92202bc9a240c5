using System.Globalization;
using Kanwu.Documents;
using Kanwu.Server.Http;
using Kanwu.Settings;
using Microsoft.AspNetCore.Http;

namespace Kanwu.Server.Api;

/// <summary>A request that carries files, with its settings as the form's other fields.</summary>
internal sealed class Upload(IFormCollection form)
{
    private static readonly string[] CommonFields =
    [
        "mode",
        "effort",
        "lang",
        "method",
        "words",
        "ignoreKinds",
        "encoding",
        "column",
        "field",
    ];

    public CheckSettings Settings =>
        new()
        {
            Mode = this["mode"],
            Effort = this["effort"],
            Lang = this["lang"],
            Method = this["method"],
            Words = form["words"],
            IgnoreKinds = List("ignoreKinds"),
        };

    public IReadOnlyList<IFormFile> Files =>
        form.Files.Count > 0 ? form.Files : throw new KanwuException("the form has no file.");

    public IFormFile OnlyFile =>
        Files is [var file] ? file : throw new KanwuException("send one file at a time; /api/report takes several.");

    public string? this[string field] => form[field].ToString() is { Length: > 0 } value ? value : null;

    /// <param name="request">A multipart request.</param>
    /// <param name="ownFields">What this route takes besides the common settings.</param>
    public static async Task<Upload> ReadAsync(HttpRequest request, params string[] ownFields)
    {
        var form = await request.ReadCheckedFormAsync();
        string[] known = [.. CommonFields, .. ownFields];
        return form.Keys.Except(known, StringComparer.OrdinalIgnoreCase).FirstOrDefault() is { } unknown
            ? throw new KanwuException(
                $"unknown field '{unknown}'; besides files, the form takes {string.Join(", ", known)}."
            )
            : new Upload(form);
    }

    /// <summary>The name that the sender gave, without its folders. It never names a file here.</summary>
    public static string NameOf(IFormFile file) => file.FileName[(file.FileName.LastIndexOfAny(['/', '\\']) + 1)..];

    /// <exception cref="KanwuException">The file cannot be read. The message does not name it.</exception>
    public Document Open(IFormFile file, ProjectConfiguration configuration)
    {
        var bytes = new byte[file.Length];
        using var content = file.OpenReadStream();
        content.ReadExactly(bytes);
        var options = new DocumentOptions
        {
            Encoding = this["encoding"],
            Format = configuration.TypeOf(NameOf(file)),
            Columns = Repeated("column"),
            Fields = Repeated("field"),
        };
        return Document.Open(bytes, NameOf(file), options);
    }

    public bool Flag(string field, bool usual) =>
        this[field] is not { } value ? usual
        : bool.TryParse(value, out var flag) ? flag
        : throw new KanwuException($"'{field}' takes true or false, not '{value}'.");

    public HashSet<int> Numbers(string field) =>
        [
            .. List(field)
                .Select(item =>
                    int.TryParse(item, NumberStyles.None, CultureInfo.InvariantCulture, out var number)
                        ? number
                        : throw new KanwuException($"'{field}' takes numbers between commas, not '{item}'.")
                ),
        ];

    /// <summary>A heading may hold a comma, so several are given by repeating the field.</summary>
    private string[] Repeated(string field) => [.. form[field].OfType<string>().Where(name => name.Length > 0)];

    private string[] List(string field) =>
        form[field].ToString().Split(',', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
}
