using Kanwu.Text;

namespace Kanwu.Ranking;

/// <summary>Looks through the paragraph for whom 他 or 她 refers to.</summary>
internal static class Pronouns
{
    private const int Reach = 150;
    private const string Women = "媽妈姐姊妹女婆妻娘姨嬸婶奶母嫂姑妳";
    private const string Men = "爸父哥弟兄男叔伯爺爷舅爹";

    private static readonly string[] WordsForWomen = ["太太", "夫人", "公主"];
    private static readonly string[] WordsForMen = ["先生", "兒子", "儿子", "丈夫", "老公", "王子", "國王", "国王"];

    /// <summary>1 for 她, -1 for 他, 0 for any other character.</summary>
    public static int Gender(char character) =>
        character == '她' ? 1
        : character == '他' ? -1
        : 0;

    /// <summary>
    /// The gender of the people named before a token, the nearest counting most: above 0 for women.
    /// <c>Sole</c> is 0 unless all are of one gender, and then greater the nearer the last one is.
    /// </summary>
    public static (float Balance, float Sole) Antecedent(Sentence sentence, int position)
    {
        var before = Paragraph(sentence.Text.AsSpan(0, sentence.Offsets[position]));
        var (sum, weight, sole) = (0f, 1f, 0f);
        for (var end = before.Length; end > 0; end--)
        {
            var gender =
                Women.Contains(before[end - 1]) || EndsWithAny(before[..end], WordsForWomen) ? 1
                : Men.Contains(before[end - 1]) || EndsWithAny(before[..end], WordsForMen) ? -1
                : 0;
            if (gender == 0 || (end > 1 && before[end - 2] == before[end - 1]))
                continue;
            sole =
                weight == 1 ? gender * 10f / (10 + before.Length - end)
                : sole * gender > 0 ? sole
                : 0;
            sum += gender * weight * (1 - ((before.Length - end) / (2f * Reach)));
            weight *= 0.7f;
        }

        return (sum, sole);
    }

    /// <summary>How many more times 她 than 他 stands near a token.</summary>
    public static int Others(Sentence sentence, int position)
    {
        var at = sentence.Offsets[position];
        var before = Paragraph(sentence.Text.AsSpan(0, at));
        var after = sentence.Text.AsSpan(at + 1, Math.Min(Reach / 3, sentence.Text.Length - at - 1));
        return Balance(before) + Balance(after.IndexOf('\n') is >= 0 and var end ? after[..end] : after);

        static int Balance(ReadOnlySpan<char> text) =>
            text.Count('她') - text.Count('他') + text.Count("其他") + text.Count("他們") + text.Count("他们");
    }

    private static ReadOnlySpan<char> Paragraph(ReadOnlySpan<char> before)
    {
        before = before[Math.Max(0, before.Length - Reach)..];
        return before[(before.LastIndexOf('\n') + 1)..];
    }

    private static bool EndsWithAny(ReadOnlySpan<char> text, string[] words)
    {
        foreach (var word in words)
        {
            if (text.EndsWith(word))
                return true;
        }

        return false;
    }
}
