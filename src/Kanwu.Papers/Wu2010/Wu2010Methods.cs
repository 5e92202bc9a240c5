using Kanwu.Papers.Confusions;
using Kanwu.Papers.Running;
using Kanwu.Papers.Segmenting;
using Kanwu.Papers.Wu2010.Baselines;

namespace Kanwu.Papers.Wu2010;

/// <summary>
/// Wu, Chen, Yang, Ku and Liu (2010), "Reducing the False Alarm Rate of Chinese Character Error Detection and
/// Correction": its system, each of its two modules, and the three baselines that it rebuilt.
/// </summary>
internal static class Wu2010Methods
{
    private static readonly Setting Top = Setting.Integer(
        "top",
        20,
        0,
        100,
        "How many characters to take from each confusion set."
    );

    private static readonly (Likeness Kind, Setting Setting)[] Sets =
    [
        (Likeness.Cangjie1, Setting.Switch("sc1", true, "Use SC1: Cangjie codes one key apart.")),
        (Likeness.Cangjie2, Setting.Switch("sc2", true, "Use SC2: a shared part, and codes further apart.")),
        (Likeness.SameSound, Setting.Switch("ssst", true, "Use SSST: same sound, same tone.")),
        (Likeness.OtherTone, Setting.Switch("ssdt", true, "Use SSDT: same sound, different tone.")),
    ];

    private static readonly Setting[] SetSettings = [Top, .. Sets.Select(set => set.Setting), ConfusionSets.Folder];

    public static MethodDescription[] Systems { get; } =
    [
        new(
            "wu2010",
            "Templates and a noisy channel: their intersection, or with --mode thorough their union (Wu et al. 2010).",
            [.. SetSettings, .. TemplateModule.Settings, .. TranslationModule.Settings],
            (model, settings) => new Merge(Templates(model, settings), new TranslationModule(model, settings))
        ),
        new(
            "wu2010-template",
            "The template module of wu2010 alone.",
            [.. SetSettings, .. TemplateModule.Settings],
            Templates
        ),
        new(
            "wu2010-channel",
            "The translation module of wu2010 alone: an error model times a bigram model.",
            TranslationModule.Settings,
            (model, settings) => new TranslationModule(model, settings)
        ),
    ];

    public static MethodDescription[] Baselines { get; } =
    [
        new(
            "chang1995",
            "Baseline: the likeliest sentence that the confusion sets allow, by character bigrams.",
            SetSettings,
            (model, settings) => new Chang1995(model, Candidates(model, settings))
        ),
        new(
            "lin2002",
            "Baseline: one slip of the Cangjie keyboard in a clause.",
            [Top, ConfusionSets.Folder],
            (model, settings) =>
                new Lin2002(
                    model,
                    ConfusionSets
                        .Chosen(model, settings)
                        .Of([Likeness.Cangjie1, Likeness.Cangjie2], settings.Integer(Top))
                )
        ),
        new(
            "huang2007",
            "Baseline: unknown words that one replacement turns into dictionary words.",
            SetSettings,
            (model, settings) => new Huang2007(model, Candidates(model, settings))
        ),
    ];

    private static TemplateModule Templates(PaperModel model, Settings settings) =>
        new(model, ConfusionSets.Chosen(model, settings).Inverted(Kinds(settings), settings.Integer(Top)), settings);

    private static Candidates Candidates(PaperModel model, Settings settings) =>
        ConfusionSets.Chosen(model, settings).Of(Kinds(settings), settings.Integer(Top));

    private static Likeness[] Kinds(Settings settings) =>
        [.. Sets.Where(set => settings.IsOn(set.Setting)).Select(set => set.Kind)];
}
