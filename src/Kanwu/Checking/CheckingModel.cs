using Kanwu.Characters;
using Kanwu.Errors;
using Kanwu.LanguageModels;
using Kanwu.Mistakes;
using Kanwu.Neural;
using Kanwu.Proposing;
using Kanwu.Ranking;
using Kanwu.Scripts;
using Kanwu.Storage;
using Kanwu.Text;
using Kanwu.Words;

namespace Kanwu.Checking;

/// <summary>The parts of a model, read in place. Each is opened when first used.</summary>
internal sealed class CheckingModel(ModelFolder folder)
{
    public const string CharacterModelPart = "character-ngrams";
    public const string EssayModelPart = "essay-ngrams";
    public const string WordModelPart = "word-ngrams";

    public static CheckingModel Default { get; } = new(ModelFolder.Embedded);

    public ModelFolder Folder => folder;

    // Two threads may open a part at once; either result serves.
    public Alphabet Alphabet => field ??= new(folder.Open(Alphabet.Part));

    public CharacterTable Characters => field ??= new(folder.Open(CharacterTable.Part));

    public Forms Forms => field ??= new(folder.Open(Forms.Part), Alphabet.Count);

    public Lexicon Lexicon => field ??= new(folder.Open(Lexicon.Part));

    public Channel Channel => field ??= new(folder.Open(Channel.Part), Alphabet.Count);

    public ProposalTables Proposals => field ??= new(folder.Open(ProposalTables.Part), Alphabet.Count);

    public Names Names => field ??= new(folder.Open(Names.Part), Alphabet.Count);

    public Variants Variants => field ??= new(folder.Open(Variants.Part));

    public WordReadings WordReadings => field ??= new(OpenOrBuiltIn(WordReadings.Part));

    public LearnersProse Learners => field ??= new(OpenOrBuiltIn(LearnersProse.Part), Alphabet);

    public Habits Habits => field ??= new(OpenOrBuiltIn(Habits.Part));

    public FixedExpressions FixedExpressions => field ??= new(Alphabet);

    public ReadingDecoder ReadingDecoder => field ??= new(this);

    public ContextNetwork Network => field ??= new(folder.Open(NetworkShape.Part), Alphabet.Count);

    public Sieve[] Sieves => field ??= Cascade.Read(folder.Open(Cascade.Part));

    /// <summary>Character 5-grams of the whole corpus.</summary>
    public NgramModel CharacterModel => field ??= OpenNgrams(CharacterModelPart, Alphabet.Count);

    /// <summary>Character 4-grams of the corrected training sentences.</summary>
    public NgramModel EssayModel => field ??= OpenNgrams(EssayModelPart, Alphabet.Count);

    /// <summary>Word trigrams, whose tokens are the lexicon's nodes.</summary>
    public NgramModel WordModel => field ??= OpenNgrams(WordModelPart, Lexicon.Count);

    /// <summary>
    /// Opens what the main checker needs, so that a missing or damaged file is reported before any text is read.
    /// </summary>
    public CheckingModel OpenAll()
    {
        _ = (
            Alphabet,
            Characters,
            Forms,
            Lexicon,
            Channel,
            Proposals,
            Names,
            Variants,
            Learners,
            Habits,
            Network,
            Sieves,
            CharacterModel,
            EssayModel,
            WordModel
        );
        return this;
    }

    /// <summary>
    /// The mean cost in nats of the text's tokens, about 4 for Chinese and over 9 for garbled text. Infinite if it has
    /// no Han character.
    /// </summary>
    public double CostPerCharacter(string text)
    {
        var (cost, tokens) = (0.0, 0);
        foreach (var sentence in Sentences.Split(text, Alphabet))
        {
            cost +=
                Cost.Nats(CharacterModel.CostOf(sentence.Ids)) + (8 * sentence.Ids.AsSpan().Count(Alphabet.Unknown));
            tokens += sentence.Length - 2;
        }

        return tokens == 0 ? double.PositiveInfinity : cost / tokens;
    }

    /// <summary>For a part that older models lack, and whose keys do not depend on the alphabet's ids.</summary>
    private PartReader OpenOrBuiltIn(string part) =>
        (folder.HoldsFile(part) ? folder : ModelFolder.Embedded).Open(part);

    private NgramModel OpenNgrams(string name, int vocabulary)
    {
        var part = folder.Open(name);
        var model = new NgramModel(part);
        part.Require(model.Vocabulary == vocabulary, "it belongs to another model");
        return model;
    }
}
