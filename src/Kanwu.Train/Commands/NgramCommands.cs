using System.CommandLine;
using Kanwu.Checking;
using Kanwu.LanguageModels;
using Kanwu.Storage;
using Kanwu.Text;
using Kanwu.Train.Data;
using Kanwu.Train.LanguageModels;

namespace Kanwu.Train.Commands;

/// <summary>Character models from a user's own text or ARPA file.</summary>
internal static class NgramCommands
{
    private const string ModelDescription =
        "Make it the main character model of this folder, whose other parts are the built-in ones if it lacks them.";

    private static Alphabet Alphabet => CheckingModel.Default.Alphabet;

    public static Command Estimate()
    {
        var texts = new Argument<string[]>("text")
        {
            Description = "UTF-8 files, plain, .xz or .gz.",
            Arity = ArgumentArity.OneOrMore,
        };
        var order = new Option<int>("--order")
        {
            Description = "The longest n-gram, from 2 to 5.",
            DefaultValueFactory = _ => 5,
        };
        var keep = new Option<int?>("--keep") { Description = "Prune to about this many n-grams.", HelpName = "N" };
        var arpa = new Option<string?>("--arpa")
        {
            Description = "Write the model as an ARPA file.",
            HelpName = "FILE",
        };
        var model = new Option<string?>("--model") { Description = ModelDescription, HelpName = "DIR" };
        var command = new Command("ngrams", "Estimate a Kneser-Ney character model from text.")
        {
            texts,
            order,
            keep,
            arpa,
            model,
        };
        command.SetAction(parsed =>
        {
            if (parsed.GetValue(order) is < 2 or > 5 || parsed.GetValue(keep) < 1)
                throw new KanwuException("--order takes 2 to 5, and --keep a number above 0.");
            if ((parsed.GetValue(arpa) ?? parsed.GetValue(model)) is null)
                throw new KanwuException("say where the model goes, with --arpa or --model.");
            var stream = new FoldedCorpus(Alphabet, null).Fold(
                parsed.GetRequiredValue(texts).SelectMany(TextFile.Lines)
            );
            if (stream.Length == 1)
                throw new KanwuException("these files hold no Chinese text.");
            Progress.Report($"estimating from {stream.Length:N0} tokens");
            var ngrams = KneserNey.Estimate(
                stream,
                Alphabet.Count,
                [.. Enumerable.Repeat(1, parsed.GetValue(order))],
                parsed.GetValue(keep) ?? int.MaxValue
            );
            if (parsed.GetValue(arpa) is { } path)
                Export(ngrams, path);
            if (parsed.GetValue(model) is { } folder)
                Install(ngrams, folder);
        });
        return command;
    }

    public static Command Import()
    {
        var file = new Argument<string>("arpa")
        {
            Description = "An ARPA model of single characters, in either script.",
        };
        var model = new Option<string>("--model")
        {
            Description = ModelDescription,
            HelpName = "DIR",
            Required = true,
        };
        var command = new Command("import", "Quantise a character model from an ARPA file.") { file, model };
        command.SetAction(parsed =>
        {
            var path = parsed.GetRequiredValue(file);
            Install(ArpaFile.Read(TextFile.Lines(path), path, Alphabet.Count, TokenOf), parsed.GetRequiredValue(model));
        });
        return command;
    }

    private static int TokenOf(string word) =>
        word == ArpaFile.Unknown ? Alphabet.Unknown
        : word.Length == 1 && Alphabet.Fold(word[0]) is var id and > Alphabet.Unknown and not Alphabet.Nothing ? id
        : -1;

    private static void Export(NgramList ngrams, string path)
    {
        using var writer = new StreamWriter(path);
        ArpaFile.Write(writer, ngrams, token =>
            token == Alphabet.Unknown ? ArpaFile.Unknown : Alphabet.Character((ushort)token).ToString()
        );
    }

    private static void Install(NgramList ngrams, string folder)
    {
        NgramModel.Pack(ngrams).Save(folder, CheckingModel.CharacterModelPart);
        foreach (var part in ModelFolder.EmbeddedParts)
            BuiltInParts.Supply(part, folder);
    }
}
