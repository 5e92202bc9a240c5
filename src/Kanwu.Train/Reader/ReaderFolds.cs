namespace Kanwu.Train.Reader;

/// <summary>
/// Splits the text between the tagger and the reader's forest, which must learn from text new to the tagger.
/// </summary>
internal static class ReaderFolds
{
    /// <summary>Of every five runs of lines, or documents, the first two are the forest's.</summary>
    public static bool TeachesTagger(int run) => run % 5 >= 2;
}
