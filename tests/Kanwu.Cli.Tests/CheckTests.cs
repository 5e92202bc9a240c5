using System.Text;
using System.Text.Json.Nodes;
using Json.Schema;

namespace Kanwu.Cli.Tests;

public sealed class CheckTests : IDisposable
{
    private readonly Workspace workspace = new();

    public void Dispose() => workspace.Dispose();

    [Theory]
    [InlineData("我們不怕挫折。", "check", 0)]
    [InlineData("", "check -", 0)]
    [InlineData("我們不怕措折。", "check -", 1)]
    [InlineData("我們不怕措折。", "check --exit-zero", 0)]
    [InlineData("我們不怕措折。", "check --exit-zero - absent.txt", 2)]
    public void The_exit_code_tells_clean_from_faulty_from_failed(string text, string command, int exitCode) =>
        Assert.Equal(exitCode, workspace.Pipe(text, command.Split(' ')).ExitCode);

    [Fact]
    public void The_marks_stand_under_the_mistake_after_wide_and_narrow_characters()
    {
        workspace.Write("a.txt", "第一行。\nOK😀e\u0301不怕措折。\n");
        Assert.Equal(
            ["a.txt:2:8: 措折 → 挫折  [sound, 95%]", "  OK😀e\u0301不怕措折。", "           ^^^^ 措折 → 挫折"],
            workspace.Run("check", "a.txt").Lines
        );
    }

    [Fact]
    public void A_long_line_is_cut_to_fit_a_terminal()
    {
        var line = workspace.Pipe($"{new string('好', 500)}措折{new string('好', 500)}", "check").Lines[1];
        Assert.Matches(@"^  \.\.\.好+措折好+\.\.\.$", line);
        Assert.InRange(TerminalText.Width(line), 60, 80);
    }

    [Theory]
    [InlineData(false, "", false)]
    [InlineData(true, "", true)]
    [InlineData(true, "1", false)]
    public void Colour_is_only_for_a_terminal_that_wants_it(bool terminal, string noColour, bool coloured)
    {
        (workspace.IsTerminal, workspace.Variables["NO_COLOR"], workspace.Variables["WT_SESSION"]) = (
            terminal,
            noColour,
            "1"
        );
        Assert.Equal(coloured, workspace.Pipe("措折", "check").Output.Contains('\e'));
    }

    [Theory]
    [InlineData("check")]
    [InlineData("check --format json")]
    [InlineData("check --format sarif")]
    [InlineData("check --format github")]
    [InlineData("fix")]
    [InlineData("fix --each-line")]
    [InlineData("fix --diff")]
    public void Control_characters_never_reach_a_terminal(string command)
    {
        (workspace.IsTerminal, workspace.Variables["NO_COLOR"]) = (true, "1");
        var outcome = workspace.Pipe(
            "我們\e[2J不怕\u009B措折\a\b\u202E也不怕失敗。",
            [.. command.Split(' '), "--stdin-name", "a\e[1m\u009B.txt"]
        );
        Assert.Contains("挫折", outcome.Output, StringComparison.Ordinal);
        Assert.DoesNotContain(outcome.Output + outcome.Error, c => c == '\u202E' || (char.IsControl(c) && c != '\n'));
    }

    [Fact]
    public void Json_counts_columns_in_code_points_and_offsets_in_code_units() =>
        Assert.Equal(
            """{"path":"-","line":2,"column":2,"offset":5,"length":2,"original":"措折","suggestions":"""
                + """[{"text":"挫折","confidence":0.95}],"kind":"sound","message":"措折 → 挫折"}"""
                + "\n",
            workspace.Pipe("好\r\n😀措折", "check", "--format", "json").Output
        );

    [Fact]
    public void Json_names_the_row_and_column_of_a_table()
    {
        workspace.Folder.Write(
            "答案.CSV",
            Workspace.Big5.GetBytes("姓名,心得,備註\n小明,我們不怕措折，要繼續努力。,己經交了\n")
        );
        var place = Assert.Single(workspace.Run("check", "答案.CSV", "--column", "心得", "--format", "json").Objects)[
            "place"
        ]!;
        Assert.Equal((2, "心得"), ((int)place["row"]!, (string?)place["column"]));
    }

    [Fact]
    public void Github_annotations_escape_what_would_end_them() =>
        Assert.Equal(
            [
                "::warning "
                    + "file=a%2Cb%3A%25.txt,line=1,col=3,endColumn=4,title=kanwu "
                    + "(sound)::a,b:%25.txt:1:3: 措折 → 挫折: 措折 → 挫折",
            ],
            workspace.Pipe("不怕措折", "check", "--format", "github", "--stdin-name", "a,b:%.txt").Lines
        );

    [Theory]
    [InlineData("clean.txt", 0, true)]
    [InlineData("作文 1.md", 2, true)]
    [InlineData("absent.txt", 0, false)]
    public void Sarif_is_valid_with_findings_without_and_after_a_failure(string name, int results, bool successful)
    {
        workspace.Write("clean.txt", "很好。");
        workspace.Write("作文 1.md", "不怕措折，因**該**努力。");
        var log = JsonNode.Parse(workspace.Run("check", name, "--format", "sarif").Output)!;
        Assert.True(IsValidSarif(log));
        Assert.Equal(results, log["runs"]![0]!["results"]!.AsArray().Count);
        Assert.Equal(successful, (bool)log["runs"]![0]!["invocations"]![0]!["executionSuccessful"]!);

        log["runs"]![0]!["columnKind"] = "bytes";
        Assert.False(IsValidSarif(log));
    }

    [Fact]
    public void A_fix_in_Sarif_loses_no_markup()
    {
        workspace.Write("作 文.md", "不怕措折，因**該**努力。");
        var results = JsonNode.Parse(workspace.Run("check", "作 文.md", "--format", "sarif").Output)!["runs"]![0]![
            "results"
        ]!.AsArray();
        var replacements = results.Select(result => result!["fixes"]![0]!["artifactChanges"]![0]!["replacements"]![0]!);
        Assert.Equal(["挫折", "應**該"], replacements.Select(each => (string?)each["insertedContent"]!["text"]));
        Assert.Equal(
            "%E4%BD%9C%20%E6%96%87.md",
            (string?)results[0]!["locations"]![0]!["physicalLocation"]!["artifactLocation"]!["uri"]
        );
    }

    [Fact]
    public void Standard_input_in_any_encoding_gives_the_same_findings()
    {
        const string Text = "我們不怕措折，也因該繼續努力學習。\n";
        var expected = workspace.Pipe(Text, "check", "--format", "json");
        Assert.Equal(2, expected.Lines.Length);
        Assert.All([Workspace.Big5, Encoding.Unicode, Encoding.UTF32], encoding =>
            Assert.Equal(expected.Output, workspace.Pipe(encoding.GetBytes(Text), "check", "--format", "json").Output)
        );
    }

    [Fact]
    public void One_bad_file_is_reported_and_the_rest_are_checked()
    {
        workspace.Write("a.txt", "措折");
        workspace.Folder.Write("b.txt", [0x7F, 0x45, 0x4C, 0x46, 2, 1, 1, 0, 0, 0, 0, 0, 0xFF, 0, 3]);
        workspace.Write("c.txt", "因該");
        var outcome = workspace.Run("check", ".", "--format", "json");
        outcome.AssertFailure("b.txt", "binary");
        Assert.Equal(["a.txt", "c.txt"], outcome.Field("path"));
    }

    [Theory]
    [InlineData("check --nonsense", "unknown option '--nonsense'")]
    [InlineData("chekc", "unknown command 'chekc'")]
    [InlineData("check absent.txt", "absent.txt: no such file")]
    [InlineData("check --each-line absent.txt", "absent.txt: no such file")]
    [InlineData("check --mode", "--mode")]
    [InlineData("check --mode fast", "precise, balanced, thorough")]
    [InlineData("check --format xml", "text, json, sarif, github")]
    [InlineData("check --lang fr", "zh-Hant")]
    [InlineData("check --ignore-kind sound,smell", "unknown kind 'smell'")]
    [InlineData("check --threads 0", "--threads")]
    [InlineData("check --encoding ebcdic a b", "unknown encoding")]
    [InlineData("check --type exe", "unknown type")]
    [InlineData("check --field text", "--type")]
    [InlineData("check --model absent", "no such model folder")]
    [InlineData("check --words absent.txt", "absent.txt: no such file")]
    [InlineData("check --profile absent", "absent: no such file")]
    [InlineData("check --baseline absent.json", "--update-baseline")]
    [InlineData("check --update-baseline", "--baseline FILE")]
    public void A_mistake_on_the_command_line_gets_one_line_and_no_output(string command, string cause)
    {
        var outcome = workspace.Pipe("措折", command.Split(' '));
        outcome.AssertFailure(cause);
        Assert.Empty(outcome.Output);
    }

    [Theory]
    [InlineData("-odd.txt", "-- -odd.txt")]
    [InlineData("@odd.txt", "@odd.txt")]
    [InlineData("true", "--each-line true")]
    [InlineData("a.txt", "*.txt")]
    [InlineData("a.txt", "a.txt ./a.txt .")]
    public void A_file_is_checked_once_however_it_is_named(string name, string arguments)
    {
        workspace.Write(name, "措折");
        Assert.Equal([name], workspace.Run(["check", "--format", "json", .. arguments.Split(' ')]).Field("path"));
    }

    [SkippableFact]
    public void Output_is_utf8_under_the_C_locale()
    {
        workspace.Write("words.txt", "甲乙 → 丙丁");
        workspace.Write("作文.txt", "甲乙");
        var outcome = Programs.Script(workspace, "LANG=C LC_ALL=C kanwu check --words words.txt .");
        Assert.StartsWith("作文.txt:1:1: 甲乙 → 丙丁", outcome.Output, StringComparison.Ordinal);
    }

    [SkippableFact]
    public void Checking_plain_text_loads_no_library_that_it_does_not_use()
    {
        Skip.IfNot(OperatingSystem.IsLinux(), "The test reads /proc.");
        workspace.Write("words.txt", "甲乙 → 丙丁");
        var mapped = Programs
            .Script(
                workspace,
                "mkfifo in out; kanwu check --each-line --words words.txt - <in >out & exec 3>in "
                    + "4<out; echo 甲乙 >&3; read line <&4; cat /proc/$!/maps; exec 3>&-; wait",
                "mkfifo"
            )
            .Output;
        Assert.Contains("Kanwu.Documents.dll", mapped, StringComparison.Ordinal);
        const string Unused =
            @"Microsoft\.AspNetCore[^/]*|DocumentFormat[^/]*|UglyToad[^/]*|Markdig|"
            + @"AngleSharp|Tomlyn|StreamJsonRpc|Kanwu\.(Server|Papers)";
        Assert.DoesNotMatch($@"/({Unused})\.dll", mapped);
    }

    private static bool IsValidSarif(JsonNode log)
    {
        // The schema is written in draft 4, and means the same in draft 7 once it no longer says so.
        var schema = JsonNode
            .Parse(File.ReadAllText(Path.Combine(AppContext.BaseDirectory, "Fixtures", "sarif-2.1.0.schema.json")))!
            .AsObject();
        schema["$schema"] = "http://json-schema.org/draft-07/schema#";
        schema.Remove("id");
        var options = new EvaluationOptions { RequireFormatValidation = true };
        return JsonSchema
            .FromText(schema.ToJsonString())
            .Evaluate(System.Text.Json.JsonSerializer.SerializeToElement(log), options)
            .IsValid;
    }
}
