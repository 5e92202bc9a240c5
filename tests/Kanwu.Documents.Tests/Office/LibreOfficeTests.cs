using System.Diagnostics;
using System.Xml.Linq;

namespace Kanwu.Documents.Tests.Office;

public class LibreOfficeTests
{
    [SkippableFact]
    public void LibreOffice_reads_the_tracked_changes_and_their_comments()
    {
        var path = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator);
        var program = path.Select(folder => Path.Combine(folder, "soffice")).FirstOrDefault(File.Exists);
        Skip.If(program is null, "LibreOffice (soffice) is not installed.");
        using var folder = new TemporaryFolder();
        var corrected = Document.Open(Proof.Fixture("libreoffice.docx"), "a.docx").Fix();
        var (file, profile) = (folder.Write("a.docx", corrected.Bytes), new Uri(folder["profile"]).AbsoluteUri);
        string[] arguments =
        [
            $"-env:UserInstallation={profile}",
            "--headless",
            "--convert-to",
            "fodt",
            "--outdir",
            folder.Path,
            file,
        ];
        using var process = Process.Start(new ProcessStartInfo(program, arguments) { RedirectStandardOutput = true })!;
        process.StandardOutput.ReadToEnd();
        process.WaitForExit();

        var ours = XElement
            .Load(folder["a.fodt"])
            .Descendants()
            .Where(element => element is { Name.LocalName: "creator", Value: "Kanwu" })
            .ToList();
        Assert.Equal(corrected.Applied.Count, ours.Count(creator => creator.Parent!.Name.LocalName == "annotation"));
        Assert.Contains(ours, creator => creator.Parent!.Parent!.Name.LocalName == "insertion");
        Assert.Contains(ours, creator => creator.Parent!.Parent!.Name.LocalName == "deletion");
    }
}
