using System.Text;
using System.Text.Json;
using Kanwu.Documents.Prose;

namespace Kanwu.Server.LanguageTool;

/// <summary>LanguageTool's <c>data</c>: text and markup in turn. Offsets in the answer count both.</summary>
internal sealed class AnnotatedText
{
    private const int FromMarkup = -1;
    private const string Shape =
        """'data' must be JSON like {"annotation":[{"text":"…"},{"markup":"<p>","interpretAs":"\n\n"}]}.""";

    /// <summary>For each code unit of <see cref="Prose"/>, its offset in the source.</summary>
    private readonly List<int> offsets;

    private AnnotatedText(string source, string prose, List<int> offsets) =>
        (Source, Prose, this.offsets) = (source, prose, offsets);

    /// <summary>The text with its markup, as the client has it.</summary>
    public string Source { get; }

    /// <summary>What a reader sees: the text, and what the markup is to be read as.</summary>
    public string Prose { get; }

    public static AnnotatedText OfPlain(string text) => new(text, text, [.. Enumerable.Range(0, text.Length)]);

    /// <exception cref="KanwuException">It is not JSON of that shape.</exception>
    public static AnnotatedText Parse(string json)
    {
        Data? data;
        try
        {
            data = JsonSerializer.Deserialize<Data>(json, JsonSerializerOptions.Web);
        }
        catch (Exception e) when (e is JsonException or ArgumentException)
        {
            throw new KanwuException(Shape, e);
        }

        // The browser add-on sends {"text": …} here.
        return data switch
        {
            { Annotation: { } pieces, Text: null } => Join(pieces),
            { Annotation: null, Text: { } text } => OfPlain(text),
            _ => throw new KanwuException(Shape),
        };
    }

    /// <summary>
    /// A finding's place in the source and its replacements there, which keep any markup inside the word.
    /// </summary>
    /// <returns>Null if the finding touches what markup stands for, which the client could not correct.</returns>
    public (SourceSpan Span, IEnumerable<string> Replacements)? Locate(Finding finding)
    {
        var places = offsets.GetRange(finding.Offset, finding.Length);
        if (places.Contains(FromMarkup))
            return null;
        var span = new SourceSpan(places[0], places[^1] + 1);
        SourceSpan[] characters =
        [
            .. places.Select(place => new SourceSpan(place - span.Start, place - span.Start + 1)),
        ];
        return (
            span,
            finding.Suggestions.Select(suggestion =>
                TextEdit.Apply(
                    Source[span.Start..span.End],
                    [.. SourceEdits.For(finding.Original, suggestion.Text, characters)]
                )
            )
        );
    }

    /// <summary>Whether the prose just before an offset and just after it are neighbours in the source too.</summary>
    public bool IsJoinedAt(int offset) =>
        offsets[offset - 1] != FromMarkup && offsets[offset] == offsets[offset - 1] + 1;

    /// <summary>Where each sentence lies in the source.</summary>
    public IEnumerable<SourceSpan> Sentences()
    {
        foreach (var sentence in SentenceSpans.In(Prose))
        {
            var places = offsets.GetRange(sentence.Start, sentence.Length).FindAll(place => place != FromMarkup);
            if (places.Count > 0)
                yield return new SourceSpan(places[0], places[^1] + 1);
        }
    }

    private static AnnotatedText Join(Piece?[] pieces)
    {
        var (source, prose, offsets) = (new StringBuilder(), new StringBuilder(), new List<int>());
        foreach (var piece in pieces)
        {
            switch (piece)
            {
                case { Text: { } text, Markup: null }:
                    offsets.AddRange(Enumerable.Range(source.Length, text.Length));
                    source.Append(text);
                    prose.Append(text);
                    break;
                case { Text: null, Markup: { } markup }:
                    offsets.AddRange(Enumerable.Repeat(FromMarkup, piece.InterpretAs?.Length ?? 0));
                    source.Append(markup);
                    prose.Append(piece.InterpretAs);
                    break;
                default:
                    throw new KanwuException("each annotation must have either \"text\" or \"markup\".");
            }
        }

        return new AnnotatedText(source.ToString(), prose.ToString(), offsets);
    }

    private sealed record Data(Piece?[]? Annotation, string? Text);

    private sealed record Piece(string? Text, string? Markup, string? InterpretAs);
}
