namespace Kanwu.Reader.Engine;

/// <summary>What the tagger says of a token. The first four exclude each other.</summary>
internal enum Tag
{
    Keep,
    Replace,

    /// <summary>The token is extra. Of a mask: nothing belongs there.</summary>
    Delete,

    /// <summary>The token and the next are the wrong way round.</summary>
    Swap,

    /// <summary>A character is missing after the token.</summary>
    MissingAfter,

    Count,
}
