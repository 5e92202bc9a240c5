using System.Diagnostics;
using System.Xml.Linq;

namespace Kanwu.Documents.Tests.Office;

public class LibreOfficeTests
{
    [SkippableFact]
    public void LibreOffice_reads_the_tracked_changes_and_their_comments()
    {
        var program = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator).Select(folder => Path.Combine(folder, "soffice")).FirstOrDefault(File.Exists);
        Skip.If(program is null, "LibreOffice (soffice) is not installed.");
        using var folder = new TemporaryFolder();
        var corrected = Document.Open(Proof.Fixture("libreoffice.docx"), "a.docx").Fix();
        string[] arguments = [$"-env:UserInstallation={new Uri(folder["profile"]).AbsoluteUri}", "--headless", "--convert-to", "fodt", "--outdir", folder.Path, folder.Write("a.docx", corrected.Bytes)];
        using var process = Process.Start(new ProcessStartInfo(program, arguments) { RedirectStandardOutput = true })!;
        process.StandardOutput.ReadToEnd();
        process.WaitForExit();

        var ours = XElement.Load(folder["a.fodt"]).Descendants().Where(element => element is { Name.LocalName: "creator", Value: "Kanwu" }).ToList();
        Assert.Equal(corrected.Applied.Count, ours.Count(creator => creator.Parent!.Name.LocalName == "annotation"));
        Assert.Contains(ours, creator => creator.Parent!.Parent!.Name.LocalName == "insertion");
        Assert.Contains(ours, creator => creator.Parent!.Parent!.Name.LocalName == "deletion");
    }
}
