using Kanwu.Characters;
using Kanwu.Checking;
using Kanwu.Errors;
using Kanwu.LanguageModels;
using Kanwu.Neural;
using Kanwu.Proposing;
using Kanwu.Ranking;
using Kanwu.Scripts;
using Kanwu.Storage;
using Kanwu.Text;
using Kanwu.Train.Characters;
using Kanwu.Train.Data;
using Kanwu.Train.Errors;
using Kanwu.Train.LanguageModels;
using Kanwu.Train.Ranking;
using Kanwu.Train.Reader;
using Kanwu.Train.Scripts;
using Kanwu.Train.Words;
using Kanwu.Words;

namespace Kanwu.Train;

/// <summary>The stages of a build, in order. Each reads the files that earlier ones wrote.</summary>
internal enum Stage
{
    Tables,
    Forms,
    Ngrams,
    Errors,
    Papers,
    Ranker,
}

/// <summary>Builds the statistical model from the data folder.</summary>
/// <param name="data">The data.</param>
/// <param name="output">The model folder.</param>
/// <param name="work">A folder for caches and for each fold's parts.</param>
/// <param name="leftOut">Labelled sets not to learn from.</param>
internal sealed class ModelBuilder(DataFolder data, string output, string work, IReadOnlyCollection<string> leftOut)
{
    /// <summary>
    /// In the work folder: the forest that sums up the earlier evidence for the reader.
    /// </summary>
    public const string PriorPart = "reader-prior";

    /// <summary>A folder with the pretrained model, which sets aside the real typos of unedited text.</summary>
    public string? Pretrained { get; init; }

    private CheckingModel Model => new(ModelFolder.At(output));

    /// <summary>Holds the parts that stand in for the model's own when a fold must be unseen.</summary>
    public static string FoldFolder(string work, int fold) => Path.Combine(work, $"fold-{fold}");

    public void Run(Stage stage)
    {
        Progress.Report($"building {stage.ToString().ToLowerInvariant()}");
        Action build = stage switch
        {
            Stage.Tables => BuildTables,
            Stage.Forms => () => FormsBuilder.Build(data, Model.Alphabet).Save(output, Forms.Part),
            Stage.Ngrams => BuildNgrams,
            Stage.Errors => BuildErrors,
            Stage.Papers => () => Papers.PaperParts.Build(data, output, work, leftOut),
            _ => BuildRanker,
        };
        build();
    }

    public RankerTrainer RankerTrainer() =>
        new(data, Model, [.. Enumerable.Range(0, TrainingSets.Folds).Select(FoldModel)], leftOut)
        {
            Screen = Pretrained is null
                ? null
                : new TypoScreen(ReaderWork.Pretrained(Pretrained, work), Model.Alphabet, work),
        };

    private CheckingModel FoldModel(int fold) => new(ModelFolder.At(output).OverlaidWith(FoldFolder(work, fold)));

    private void BuildTables()
    {
        AlphabetBuilder.Build(data).Save(output, Alphabet.Part);
        CharacterTableBuilder.Build(data, Model.Alphabet).Save(output, CharacterTable.Part);
        WordReadingsBuilder.Build(data, Model).Save(output, WordReadings.Part);
        LexiconBuilder.Build(data, Model.Alphabet).Save(output, Lexicon.Part);
        NamesBuilder.Build(data, Model).Save(output, Names.Part);
        VariantsBuilder.Build(data, Model).Save(output, Variants.Part);
        Glossary.GlossaryCommand.Run(data, output);
    }

    private void BuildNgrams()
    {
        var model = Model;
        var words = WordModelBuilder.Build(data, model.Alphabet, model.Lexicon);
        NgramModel.Pack(words).Save(output, CheckingModel.WordModelPart);
        var drawn = WordModelText.Draw(words, model.Lexicon, 24_000_000);
        var text = new ModelText(data, model.Alphabet, new FoldedCorpus(model.Alphabet, work));

        // Prose goes in twice, so that more of its n-grams outlive pruning.
        ushort[] stream =
        [
            .. text.Corpus(_ => true),
            .. text.Corpus(source => source.IsProse)[1..],
            .. text.Vocabulary(),
            .. drawn,
        ];
        var ngrams = KneserNey.Estimate(stream, model.Alphabet.Count, leastCounts: [1, 1, 2, 3, 3], budget: 9_200_000);
        Progress.Report(
            $"{stream.Length:N0} tokens; n-grams kept: "
                + $"{string.Join(", ", ngrams.Orders.Select(order => $"{order.Count:N0}"))}"
        );
        NgramModel.Pack(ngrams).Save(output, CheckingModel.CharacterModelPart);
        ProposalTablesBuilder.Build(Model, ngrams).Save(output, ProposalTables.Part);
    }

    /// <summary>
    /// Writes the parts that learn from labelled sets, and a copy for each fold that has not seen that fold.
    /// </summary>
    private void BuildErrors()
    {
        var model = Model;
        var sets = TrainingSets.Read(data, model.Alphabet, leftOut);
        var size = model.Alphabet.Count;
        var channel = new ChannelBuilder(model, new MistakeCounts(sets, size, -1));
        var learners = new LearnersProseTrainer(data, model.Alphabet, new FoldedCorpus(model.Alphabet, work));
        for (var fold = -1; fold < TrainingSets.Folds; fold++)
        {
            var folder = fold < 0 ? output : FoldFolder(work, fold);
            channel.Build(new MistakeCounts(sets, size, fold)).Save(folder, Channel.Part);
            HabitsBuilder.Build(model, sets, fold).Save(folder, Habits.Part);
            learners.Train(sets, fold).Save(folder, LearnersProse.Part);
            var lines = sets.SelectMany(set => set.Lines).Where(line => line.Fold != fold);
            var essays = new FoldedCorpus(model.Alphabet, null).Fold(lines.Select(line => line.Text.Corrected));
            NgramModel
                .Pack(KneserNey.Estimate(essays, size, [1, 1, 1, 2], 760_000))
                .Save(folder, CheckingModel.EssayModelPart);
        }
    }

    private void BuildRanker()
    {
        BuiltInParts.Supply(NetworkShape.Part, output);
        var (cascade, prior) = RankerTrainer().Train();
        cascade.Save(output, Cascade.Part);
        prior.Save(work, PriorPart);
    }
}
