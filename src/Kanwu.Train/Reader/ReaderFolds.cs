namespace Kanwu.Train.Reader;

/// <summary>Splits the folds between the tagger and the forest, which must learn from text new to the tagger.</summary>
internal static class ReaderFolds
{
    public static int[] OfForest => [0, 1];

    public static bool TeachesTagger(int fold) => !OfForest.Contains(fold);
}
