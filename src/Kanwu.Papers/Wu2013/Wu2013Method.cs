using Kanwu.Papers.Confusions;
using Kanwu.Papers.Running;
using Kanwu.Text;

namespace Kanwu.Papers.Wu2013;

/// <summary>
/// Wu, Chiu and Chang (2013), "Integrating Dictionary and Web N-grams for Chinese Spell Checking": segment, detect,
/// translate.
/// </summary>
internal sealed class Wu2013Method : ICorrector
{
    private static readonly Setting Table = Setting.Path(
        "table",
        "A translation table to use in place of the generated one."
    );
    private static readonly Setting Export = Setting.Path(
        "export-table",
        "Write the translation table for the text checked to this file."
    );
    private static readonly Setting LanguageModel = Setting.Path(
        "lm",
        "An ARPA model of words or characters, in place of the character 5-grams."
    );
    private static readonly Setting Penalty = Setting.Number(
        "penalty",
        3,
        "The decoder's charge for each correction, in powers of ten."
    );

    private readonly PaperModel model;
    private readonly Detector detector;
    private readonly ITranslationModel translations;
    private readonly TableExport? export;
    private readonly Decoder decoder;

    private Wu2013Method(PaperModel model, Settings settings)
    {
        this.model = model;
        var alphabet = model.Main.Alphabet;
        detector = new Detector(model, settings);
        translations = settings.Path(Table) is { } table
            ? new TranslationTable(UserFile.At(table), alphabet)
            : new GeneratedTranslations(model, settings);
        decoder = new Decoder(
            settings.Path(LanguageModel) is { } arpa
                ? new ArpaModel(UserFile.At(arpa), alphabet)
                : new CharacterNgrams(model.Main.CharacterModel),
            settings.Number(Penalty)
        );
        export = settings.Path(Export) is { } path ? new TableExport(path, alphabet) : null;
    }

    public static MethodDescription Description { get; } =
        new(
            "wu2013",
            "Detection by dictionary and web n-grams, then phrase translation (Wu, Chiu and Chang 2013).",
            [
                .. Detector.Settings,
                .. GeneratedTranslations.Settings,
                Penalty,
                LanguageModel,
                Table,
                Export,
                ConfusionSets.Folder,
            ],
            (model, settings) => new Wu2013Method(model, settings)
        );

    public IEnumerable<Substitution> Correct(Sentence sentence, Sentence? previous, Mode mode)
    {
        var ids = sentence.Ids;
        var words = model.EnlargedDictionary.MostProbable(ids);
        var typos = detector.Typos(ids, words);
        if (typos.Count == 0)
            return [];
        var options = translations
            .Translate(ids, words)
            .Where(option => typos.Exists(typo => Detector.Concerns(typo, option)))
            .ToList();
        export?.Add(ids, options);
        return options.Count == 0 ? [] : decoder.Decode(ids, words, options);
    }
}
