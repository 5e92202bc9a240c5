namespace Kanwu.Words;

/// <summary>How close two words of the dictionary are in meaning.</summary>
internal enum Kinship
{
    None,

    /// <summary>Their definitions have a telling word in common.</summary>
    Related,

    /// <summary>They have a whole sense in common.</summary>
    Synonyms,
}
