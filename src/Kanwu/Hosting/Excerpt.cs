namespace Kanwu.Hosting;

/// <summary>A finding's text between its neighbours.</summary>
internal sealed record Excerpt(string Before, string Original, string After)
{
    private const string Stops = "。！？\r\n";

    public string Text => Before + Original + After;

    /// <summary>A stretch with up to <paramref name="reach"/> code units of its sentence on each side.</summary>
    public static Excerpt Around(string text, int offset, int length, int reach)
    {
        var before = text.AsSpan(Math.Max(0, offset - reach)..offset);
        before = before[(before.LastIndexOfAny(Stops) + 1)..];
        var after = text.AsSpan((offset + length)..Math.Min(text.Length, offset + length + reach));
        after = after.IndexOfAny(Stops) is >= 0 and var stop ? after[..(stop + 1)].TrimEnd() : after;
        return new Excerpt(
            (before is [var first, .. var rest] && char.IsLowSurrogate(first) ? rest : before).ToString(),
            text.Substring(offset, length),
            (after is [.. var most, var last] && char.IsHighSurrogate(last) ? most : after).ToString()
        );
    }
}
