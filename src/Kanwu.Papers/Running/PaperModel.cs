using System.Runtime.CompilerServices;
using Kanwu.Checking;
using Kanwu.Papers.Chang2015;
using Kanwu.Papers.Confusions;
using Kanwu.Papers.Ncku2013;
using Kanwu.Papers.Segmenting;
using Kanwu.Papers.Wu2010;

namespace Kanwu.Papers.Running;

/// <summary>The model parts that only the published methods need. Each is opened when first used.</summary>
internal sealed class PaperModel
{
    private static readonly ConditionalWeakTable<CheckingModel, PaperModel> Opened = [];

    private PaperModel(CheckingModel main)
    {
        Main = main;
        Dictionary = Vocabulary.Dictionary(main.Lexicon);
        EnlargedDictionary = Vocabulary.Enlarged(main.Lexicon);
        WordModelVocabulary = Vocabulary.OfWordModel(main.Lexicon);
    }

    public CheckingModel Main { get; }

    public Vocabulary Dictionary { get; }

    public Vocabulary EnlargedDictionary { get; }

    public Vocabulary WordModelVocabulary { get; }

    // Two threads may open a part at once; either result serves.
    public ConfusionSets ConfusionSets => field ??= new(Main.Folder.Open(ConfusionSets.Part), Main.Alphabet.Count);

    public Frequencies Frequencies => field ??= new(Main.Folder.Open(Frequencies.Part), Main);

    public MinedTemplates MinedTemplates => field ??= new(Main.Folder.Open(MinedTemplates.Part));

    public CooccurrenceIndex Cooccurrence =>
        field ??= new(Main.Folder.Open(CooccurrenceIndex.Part), Main.Alphabet.Count);

    public Tagger Tagger => field ??= new(Main.Folder.Open(Tagger.Part), Main.Lexicon);

    public Regression Regression => field ??= Regression.Read(Main.Folder.Open(Regression.Part));

    public static PaperModel Of(CheckingModel main) => Opened.GetValue(main, model => new PaperModel(model));
}
