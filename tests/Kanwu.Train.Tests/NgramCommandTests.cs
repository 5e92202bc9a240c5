using System.CommandLine;
using System.IO.Compression;
using Kanwu.Train.Commands;

namespace Kanwu.Train.Tests;

public sealed class NgramCommandTests : IDisposable
{
    private readonly TemporaryFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Compressed_text_becomes_an_ARPA_file_and_then_a_model_that_the_checker_loads()
    {
        using (var writer = new StreamWriter(new GZipStream(File.Create(folder["text.gz"]), CompressionLevel.Fastest)))
            writer.Write("我們不怕挫折。\n他們不怕失敗。\n");
        Run(NgramCommands.Estimate(), folder["text.gz"], "--order", "3", "--arpa", folder["model.arpa"]);
        Assert.Contains("\t不 怕 挫\n", File.ReadAllText(folder["model.arpa"]));
        Run(NgramCommands.Import(), folder["model.arpa"], "--model", folder["model"]);
        var model = Checker.Load(folder["model"]).Model;
        Assert.Equal(3, model.CharacterModel.Order);
        Assert.True(model.CostPerCharacter("我们不怕挫折。") * 3 < model.CostPerCharacter("今天天气很好。"));
    }

    [Theory]
    [InlineData("text.txt", "not UTF-8")]
    [InlineData("text.xz", "cannot read")]
    public void A_bad_file_is_named_with_its_cause(string name, string cause)
    {
        var path = folder.Write(name, [0xA7, 0xDA, 0xAD, 0xCC]);
        var message = Assert
            .Throws<KanwuException>(() => Run(NgramCommands.Estimate(), path, "--arpa", folder["model.arpa"]))
            .Message;
        Assert.Contains(name, message);
        Assert.Contains(cause, message);
    }

    private static void Run(Command command, params string[] arguments) =>
        Assert.Equal(0, command.Parse(arguments).Invoke(new() { EnableDefaultExceptionHandler = false }));
}
