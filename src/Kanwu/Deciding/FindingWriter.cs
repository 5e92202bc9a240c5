using Kanwu.Checking;
using Kanwu.Mistakes;
using Kanwu.Proposing;
using Kanwu.Ranking;
using Kanwu.Scripts;
using Kanwu.Text;
using Kanwu.Words;

namespace Kanwu.Deciding;

/// <summary>Turns verdicts on folded text into findings on the text as written.</summary>
internal sealed class FindingWriter(CheckingModel model, Spelling spelling, MessageLanguage language)
{
    /// <summary>The probability that a second choice needs to be offered.</summary>
    public const double LeastAlternative = 0.05;

    /// <summary>Null for a missing character with no Han neighbour to report it on.</summary>
    public Finding? Write(Verdict verdict)
    {
        var (sentence, edit) = (verdict.Sentence, verdict.Edit);
        var script = spelling.ScriptOf(sentence);
        var anchor = edit.Removed > 0 ? edit.Start : Anchor(verdict);
        if (anchor < 0)
            return null;
        var original = sentence.Written(anchor, Math.Max(edit.End, anchor + 1));
        var confidence = Cascade.Probability(verdict.LogOdds);
        var scale = Math.Min(
            1,
            Math.Min(1 - confidence, confidence) / Math.Max(1e-9, verdict.Others.Sum(other => other.Probability))
        );
        List<Suggestion> suggestions = [Suggest(edit, confidence)];
        foreach (var (other, probability) in verdict.Others)
            suggestions.Add(Suggest(other, probability * scale));
        var added = Spell(sentence, edit, script, edit.Start, edit.Start + edit.Added);
        var kind = KindOf(verdict, original, added);
        var word = Spell(
            sentence,
            edit,
            script,
            Math.Min(verdict.Word.Start, anchor),
            Math.Max(verdict.Word.End, edit.Start + edit.Added)
        );

        // Only a particle by itself gets the rule of grammar, which is untrue of a word such as 目的地.
        if (kind == FindingKind.Particle && !verdict.MakesDictionaryWord)
            word = added;
        return new Finding(
            sentence.Offsets[anchor],
            original,
            suggestions,
            kind,
            ReasonsIn(script).For(kind, original, added, word)
        );

        Suggestion Suggest(Edit choice, double probability)
        {
            var text = Spell(sentence, choice, script, choice.Start, choice.Start + choice.Added);
            return new Suggestion(
                edit.Removed > 0 ? text
                    : anchor < edit.Start ? original + text
                    : text + original,
                Math.Round(probability, 4)
            );
        }
    }

    public Finding Write(Sentence sentence, FormError error)
    {
        var script = spelling.ScriptOf(sentence);
        var (wrong, right) = (
            sentence.Written(error.Position).ToString(),
            spelling.Write(script, sentence.Ids, error.Position).ToString()
        );
        var word = Spell(
            sentence,
            new Edit(EditType.Substitute, error.Position, 1, sentence.Ids[error.Position]),
            script,
            error.Word.Start,
            error.Word.End
        );
        var reasons = ReasonsIn(script);
        var reason = spelling.IsAstray(sentence, error.Position)
            ? reasons.Astray(wrong, right)
            : reasons.For(FindingKind.Form, wrong, right, word);
        var suggestion = new Suggestion(right, Math.Round(Cascade.Probability(error.LogOdds), 4));
        return new Finding(sentence.Offsets[error.Position], wrong, [suggestion], FindingKind.Form, reason);
    }

    /// <summary>A finding that puts characters in place of their reading.</summary>
    /// <param name="sentence">The sentence.</param>
    /// <param name="tokens">Those that the reading takes.</param>
    /// <param name="written">The reading.</param>
    /// <param name="choices">Ids for it, likeliest first.</param>
    /// <param name="word">The word that holds the first choice, in the sentence so corrected.</param>
    public Finding Write(
        Sentence sentence,
        Range tokens,
        string written,
        (ushort[] Ids, double Probability)[] choices,
        (int Start, int End)? word
    )
    {
        var (script, at) = (spelling.ScriptOf(sentence), tokens.Start.Value);
        var suggestions = choices
            .Where((choice, rank) => rank == 0 || choice.Probability >= LeastAlternative)
            .Select(choice => new Suggestion(
                Spelled(choice.Ids, at, at + choice.Ids.Length),
                Math.Round(choice.Probability, 4)
            ))
            .ToList();
        var whole = word is var (start, end) ? Spelled(choices[0].Ids, start, end) : suggestions[0].Text;
        var reason = ReasonsIn(script).For(FindingKind.Reading, written, suggestions[0].Text, whole);
        return new Finding(sentence.Offsets[at], written, suggestions, FindingKind.Reading, reason);

        string Spelled(ushort[] choice, int start, int end)
        {
            ushort[] ids = [.. sentence.Ids[..at], .. choice, .. sentence.Ids[tokens.End..]];
            return string.Concat(Enumerable.Range(start, end - start).Select(i => spelling.Write(script, ids, i)));
        }
    }

    /// <summary>
    /// The neighbour that a missing character is reported on: the one in its own word, where that can be.
    /// </summary>
    private static int Anchor(Verdict verdict)
    {
        var (ids, at) = (verdict.Sentence.Ids, verdict.Edit.Start);
        var afterPrevious =
            Alphabet.IsHan(ids[at - 1]) && verdict.Sentence.Offsets[at] == verdict.Sentence.Offsets[at - 1] + 1;
        var opensWord = verdict.Word.Start == at && verdict.Word.End > at + 1;
        return afterPrevious && !opensWord ? at - 1
            : Alphabet.IsHan(ids[at]) ? at
            : -1;
    }

    /// <summary>
    /// A stretch of the edited sentence: the writer's own characters where they still stand, and new ones in the
    /// writer's script.
    /// </summary>
    private string Spell(Sentence sentence, Edit edit, Script script, int start, int end)
    {
        var edited = edit.Apply(sentence.Ids);
        var characters = new char[Math.Max(0, end - start)];
        for (var i = start; i < end; i++)
        {
            var isNew = i >= edit.Start && i < edit.Start + edit.Added;
            var source =
                edit.Type == EditType.Swap && isNew ? (2 * edit.Start) + 1 - i
                : isNew ? -1
                : i < edit.Start ? i
                : i - edit.Added + edit.Removed;
            var kept =
                source >= 0
                && sentence.Offsets[source] < sentence.Text.Length
                && model.Alphabet.Fold(sentence.Written(source)) == edited[i];
            characters[i - start] = kept ? sentence.Written(source) : spelling.Write(script, edited, i);
        }

        return new string(characters);
    }

    private static FindingKind KindOf(EditType type) =>
        type switch
        {
            EditType.Insert => FindingKind.Missing,
            EditType.Delete => FindingKind.Extra,
            EditType.Swap => FindingKind.Swap,
            _ => FindingKind.Word,
        };

    private FindingKind KindOf(Verdict verdict, string wrong, string right) =>
        verdict.Edit.Type != EditType.Substitute ? KindOf(verdict.Edit.Type)
        : verdict.Kind is { } known ? known
        : MakesIdiom(verdict) ? FindingKind.Idiom
        : Kinds.Of(wrong[0], right[0], model.Characters);

    private bool MakesIdiom(Verdict verdict)
    {
        var word = verdict.Edit.Apply(verdict.Sentence.Ids).AsSpan(verdict.Word.Start..verdict.Word.End);
        return word.Length >= ProposalTables.IdiomLength
            && model.Lexicon[model.Lexicon.Find(word)] is { Class: WordClass.Idiom, InDictionary: true };
    }

    private Reasons ReasonsIn(Script script) =>
        new(
            model.Characters,
            new Pronunciation(model, inTaiwan: script == Script.Traditional),
            language != MessageLanguage.Auto ? language
                : script == Script.Simplified ? MessageLanguage.SimplifiedChinese
                : MessageLanguage.TraditionalChinese
        );
}
