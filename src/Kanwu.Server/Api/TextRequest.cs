using Kanwu.Documents;
using Kanwu.Server.Http;
using Microsoft.AspNetCore.Http;

namespace Kanwu.Server.Api;

/// <summary>The JSON body of a check or a fix: one text, or a batch.</summary>
internal sealed record TextRequest : CheckSettings
{
    private const int LargestBatch = 10_000;

    public string? Text { get; init; }

    public IReadOnlyList<string?>? Texts { get; init; }

    public string? Format { get; init; }

    /// <summary>The columns of a table to check.</summary>
    public NameList? Column { get; init; }

    /// <summary>The fields or resource entries to check.</summary>
    public NameList? Field { get; init; }

    /// <exception cref="KanwuException">The request has both fields or neither, or an unknown format.</exception>
    public IEnumerable<Document> Documents()
    {
        if (Text is null == Texts is null)
            throw new KanwuException("give either \"text\" or \"texts\".");
        if (Texts?.Count > LargestBatch)
            throw new Refusal(StatusCodes.Status413PayloadTooLarge, $"a batch may hold up to {LargestBatch} texts.");
        var format = FormatNames.Parse(Format ?? "text");
        var options = new DocumentOptions { Columns = Column?.Names ?? [], Fields = Field?.Names ?? [] };
        return (Texts ?? [Text])
            .Select(text => text ?? throw new KanwuException("\"texts\" holds a null."))
            .Select(text => Document.FromText(text, format, options));
    }
}
