using Kanwu.Papers.Running;
using Kanwu.Text;

namespace Kanwu.Papers.Wu2010;

/// <summary>
/// Section 5.2: templates that a teacher wrote, one a line. They match in either script, wherever they occur.
/// </summary>
internal sealed class TeacherTemplates
{
    private readonly ILookup<ushort, Template> byFirst;

    public TeacherTemplates(UserFile file, Alphabet alphabet) =>
        byFirst = file.Entries()
            .Select(line => Parse(file, line, alphabet))
            .OrderByDescending(template => template.Wrong.Length)
            .ToLookup(template => template.WrongIds[0]);

    public IEnumerable<Substitution> Matches(Sentence sentence) =>
        from start in Enumerable.Range(0, sentence.Length)
        from template in byFirst[sentence.Ids[start]]
        where sentence.Ids.AsSpan(start).StartsWith(template.WrongIds)
        from i in Enumerable.Range(0, template.Wrong.Length)
        let hidden = template.WrongIds[i] == template.RightIds[i]
        where
            template.Wrong[i] != template.Right[i]
            && (!hidden || sentence.Written(start, start + template.Wrong.Length) == template.Wrong)
        select new Substitution(start + i, template.RightIds[i], 1) { Form = hidden ? template.Right[i] : null };

    private static Template Parse(UserFile file, NumberedLine line, Alphabet alphabet)
    {
        if (
            line.Text.Split([' ', '\t', '\u3000', '→'], StringSplitOptions.RemoveEmptyEntries)
            is not [var wrong, var right]
        )
            throw file.Fault(line, "expected the wrong form, a space and the right form");
        if (wrong.Length != right.Length || wrong == right)
            throw file.Fault(line, "the two forms must differ, and be equally long");
        if (!alphabet.Fold(wrong + right).All(Alphabet.IsHan))
            throw file.Fault(line, "a template may hold only Chinese characters that the model knows");
        return new Template(wrong, right, alphabet.Fold(wrong), alphabet.Fold(right));
    }

    private sealed record Template(string Wrong, string Right, ushort[] WrongIds, ushort[] RightIds);
}
