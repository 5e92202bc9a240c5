using System.Text;
using Kanwu.Documents.Prose;

namespace Kanwu.Documents.Office.Word;

/// <summary>Reads marked work out of a Word file.</summary>
internal static class TrackedChanges
{
    /// <summary>
    /// Every sentence with Chinese in it, with the tracked changes rejected and accepted. The two are equal if it has
    /// none.
    /// </summary>
    /// <remarks>A sentence that was added or removed whole is left out, since it corrects nothing.</remarks>
    /// <exception cref="KanwuException">The bytes are not a Word file that Kanwu can read.</exception>
    public static IReadOnlyList<(string Written, string Corrected)> Sentences(byte[] bytes) =>
        OfficePackage.Use(bytes, WordFile.Kind, Read);

    private static List<(string Written, string Corrected)> Read(OfficePackage package)
    {
        var sentences = new List<(string, string)>();
        var (written, corrected) = (new StringBuilder(), new StringBuilder());
        foreach (var paragraph in WordParagraph.In(package))
        {
            foreach (var content in paragraph.Contents())
            {
                foreach (var c in content.Text)
                {
                    var isBreak = c is '\n' or '\r' or '\t';
                    if (!content.Inserted && !isBreak)
                        written.Append(c);
                    if (!content.Deleted && !isBreak)
                        corrected.Append(c);

                    // Only a stop that both versions have keeps them in step, unless the other version has nothing yet.
                    var inStep =
                        (!content.Inserted && !content.Deleted) || written.Length == 0 || corrected.Length == 0;
                    if (inStep && (isBreak || c is '。' or '！' or '？'))
                        EndSentence();
                }
            }

            EndSentence();
        }

        return sentences;

        void EndSentence()
        {
            var (before, after) = (written.ToString().Trim(), corrected.ToString().Trim());
            if (Han.IsIn(before) && Han.IsIn(after))
                sentences.Add((before, after));
            written.Clear();
            corrected.Clear();
        }
    }
}
