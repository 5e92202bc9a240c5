using Kanwu.Papers.Running;
using Kanwu.Papers.Segmenting;
using Kanwu.Text;

namespace Kanwu.Papers.Chang2015;

/// <summary>Section 3.2: 他 or 她 takes the gender of the person last named.</summary>
/// <remarks>It looks back through this sentence and the one before, and keeps quiet unless everyone named there is of
/// the other gender. Someone named in the pronoun's own clause is seldom the one meant (媽媽罵他), so that too keeps it
/// quiet.</remarks>
internal sealed class Pronouns(RuleBook book, Alphabet alphabet, Vocabulary dictionary)
{
    private readonly ushort he = alphabet.Fold('他');
    private readonly ushort she = alphabet.Fold('她');
    private readonly Matcher? female = book.Lists.GetValueOrDefault("female");
    private readonly Matcher? male = book.Lists.GetValueOrDefault("male");
    private readonly Matcher? person = book.Lists.GetValueOrDefault("person");

    [Flags]
    private enum People
    {
        None = 0,
        Female = 1,
        Male = 2,
        Either = Female | Male,
    }

    public List<Substitution> Correct(ushort[] ids, Word[] words, ushort[]? previous)
    {
        var changes = new List<Substitution>();
        if (ids.AsSpan().ContainsAny(he, she))
            Read(
                ids,
                words,
                previous is null ? People.None : Read(previous, dictionary.MostProbable(previous), People.None, []),
                changes
            );
        return changes;
    }

    private People Read(ushort[] ids, Word[] words, People named, List<Substitution> changes)
    {
        var (inClause, inSentence) = (People.None, People.None);
        foreach (var (index, word) in words.Index())
        {
            var tokens = ids.AsSpan(word.Start..word.End);
            if (Alphabet.EndsClause(tokens[0]))
                (named, inSentence, inClause) = (named | inClause, inSentence | inClause, People.None);
            if (!IsPronoun(tokens))
            {
                inClause |= GenderOf(tokens, word);
                continue;
            }

            // 他 is the commoner slip by far, so 她 is doubted only as the subject right after a man is named.
            var written = tokens[0] == she ? People.Female : People.Male;
            var doubted =
                written == People.Male || (inSentence == People.Male && Alphabet.EndsClause(ids[word.Start - 1]));
            if (
                doubted
                && named == (People.Either ^ written)
                && inClause == People.None
                && !HasRelativeNext(ids, words, index)
            )
                changes.Add(new Substitution(word.Start, tokens[0] == she ? he : she, Rule.Confidence));
            else
                named |= written;
        }

        return named;
    }

    private People GenderOf(ReadOnlySpan<ushort> tokens, Word word) =>
        female?.Invoke(tokens) == true ? People.Female
        : male?.Invoke(tokens) == true ? People.Male
        : person?.Invoke(tokens) == true || IsName(word) ? People.Either
        : People.None;

    private bool IsPronoun(ReadOnlySpan<ushort> word) =>
        (word[0] == he || word[0] == she) && (word.Length == 1 || (word.Length == 2 && word[1] == alphabet.Fold('的')));

    private bool IsName(Word word) => word.Length > 2 && dictionary.Lexicon[word.Node].Class == Words.WordClass.Person;

    /// <summary>In 媽媽和他的女朋友 the pronoun may well be someone else.</summary>
    private bool HasRelativeNext(ushort[] ids, Word[] words, int index) =>
        words
            .Skip(index + 1)
            .Take(2)
            .Any(word => GenderOf(ids.AsSpan(word.Start..word.End), word) is People.Female or People.Male);
}
