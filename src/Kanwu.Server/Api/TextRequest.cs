using Kanwu.Documents;
using Kanwu.Documents.Configuration;
using Kanwu.Server.Http;
using Microsoft.AspNetCore.Http;

namespace Kanwu.Server.Api;

/// <summary>The JSON body of a check or a fix: one text, or a batch.</summary>
internal sealed record TextRequest : CheckSettings
{
    private const int LargestBatch = 10_000;

    private static readonly string[] FormatNames = ["text", "markdown", "html"];
    private static readonly FileFormat[] Formats = [FileFormat.Text, FileFormat.Markdown, FileFormat.Html];

    public string? Text { get; init; }

    public IReadOnlyList<string?>? Texts { get; init; }

    public string? Format { get; init; }

    /// <exception cref="KanwuException">The request has both fields or neither, or an unknown format.</exception>
    public IEnumerable<Document> Documents()
    {
        if (Text is null == Texts is null)
            throw new KanwuException("give either \"text\" or \"texts\".");
        if (Texts?.Count > LargestBatch)
            throw new Refusal(StatusCodes.Status413PayloadTooLarge, $"a batch may hold up to {LargestBatch} texts.");
        var format = Formats[SettingNames.IndexIn(FormatNames, Format ?? "text", "format")];
        return (Texts ?? [Text]).Select(text => Document.FromText(text ?? throw new KanwuException("\"texts\" holds a null."), format));
    }
}
