using System.CommandLine;
using Kanwu.Checking;
using Kanwu.Reader;
using Kanwu.Reader.Caching;
using Kanwu.Reader.Engine;
using Kanwu.Reader.Ranking;
using Kanwu.Storage;
using Kanwu.Train.Data;
using Kanwu.Train.Ranking;
using Kanwu.Train.Reader;

namespace Kanwu.Train.Commands;

internal static class ReaderForestCommand
{
    /// <summary>Room for every reading, so that none is ever dropped.</summary>
    private const long CacheBytes = 16L << 30;

    private static readonly Option<bool> Validate = new("--validate")
    {
        Description = "Also score each labelled set with a forest that was fitted without it.",
    };

    public static Command Create()
    {
        var command = new Command(
            "reader-forest",
            "Fit the reader's forest, after a build with the same --model and --work."
        )
        {
            Folders.Data,
            Folders.Pretrained,
            Folders.Model,
            Folders.Work,
            Validate,
        };
        command.SetAction(Run);
        return command;
    }

    private static void Run(ParseResult arguments)
    {
        var work = arguments.GetValue(Folders.Work)
            ?? throw new KanwuException("reader-forest needs the --work folder of the build.");
        var folder = arguments.GetRequiredValue(Folders.Model);
        var model = new CheckingModel(ModelFolder.At(folder));
        var prior = Trees.Read(ModelFolder.At(work).Open(ModelBuilder.PriorPart));
        var weights = ReaderWork.Pretrained(arguments.GetRequiredValue(Folders.Pretrained), work);
        var tagger = new Tagger(ReaderModel.OpenPart(model.Folder, Tagger.Part), weights.Shape);
        var reader = new ReaderModel(
            weights,
            tagger,
            caches: true,
            new DiskCache(Path.Combine(work, "readings"), CacheBytes)
        );

        var ranking = new ModelBuilder(
            new DataFolder(arguments.GetRequiredValue(Folders.Data)),
            folder,
            work,
            []
        ).RankerTrainer();
        var lessons = ReaderLessons.Sample(ranking.Lessons);
        Progress.Report($"reading {lessons.Sum(lesson => lesson.Written.Length - 2):N0} tokens");
        var trainer = new ReaderForestTrainer(ranking.FoldModels, prior, reader);
        var examples = trainer.Examples(lessons);
        trainer.Write(examples).Save(folder, ReaderForests.Part);
        if (!arguments.GetValue(Validate))
            return;

        // Sets of one kind are left out together, or one would stand in for the other.
        var groups = ranking.Sets.GroupBy(
            set => set.Name.TrimEnd("0123456789".ToCharArray()).Split('-')[0],
            set => set.Name
        );
        foreach (
            var line in ReaderValidation.Report(
                examples,
                lessons,
                groups.Select(group => group.ToArray()),
                Thresholds.Of(Mode.Thorough)
            )
        )
            Console.WriteLine(line);
    }
}
