namespace Kanwu.Documents.Tests.Formats;

/// <summary>In each sample 措 is prose and 厝 is not; see <see cref="Proof.AssertFixes"/>.</summary>
public class DocumentationTests
{
    [Theory]
    [InlineData("## 措折 {#厝折}\n\n[措折](#厝折) 措折{: .厝折 }\n\n![措折](a.png){width=50% fig-alt=\"厝折\"}")]
    [InlineData(
        "{% post_link 厝折 %}措折{% asset_img 厝折.png %}\n\n{% codeblock lang:c %}\n厝折\n\n厝折\n{% endcodeblock %}\n措折"
    )]
    [InlineData(
        "[措折]({{< ref \"厝折\" >}}#厝折) {{% note %}}措折{{% /note %}}\n\n{{< highlight go >}}\n厝折\n{{< /highlight >}}\n措折"
    )]
    [InlineData(
        "{{ site.厝折 }}措折 {%- highlight ruby -%}\n厝折\n{%- endhighlight -%}\n措折 [措折]({{ site.url }}/厝折/)"
    )]
    [InlineData("`{{` 措折 `}}`\n\n```\n{% codeblock %}\n```\n\n措折 {% endcodeblock %} {{ 措折")]
    [InlineData("厝{{ a }}折")]
    [InlineData("![措折](厝折 一.png) [措折](厝折 二) #厝折 措折")]
    [InlineData(
        "---\ntags: [厝折]\ncategories:\n  - 厝折\nthumbnail: 厝折.png\nfile_name: 厝折\nm: {a: 措折, id: 厝折}\n---\n措折"
    )]
    [InlineData(
        "!!! note \"措折\"\n    措折\n\n    措折\n\n        厝折\n\n    ```\n    厝折\n    ```\n\n措折\n\n    厝折"
    )]
    [InlineData("=== \"措折\"\n\n    ???+ tip\n\n        - 措折\n\n--8<-- \"厝折\"")]
    [InlineData("import A from '厝折';\n\n:::tip[措折]\n措折\n:::\n\n::: 厝折\n措折\n:::")]
    [InlineData("寫成 <var> 就好。\n\n措折 <code> 厝折\n\n措折 <del>\n\n措折")]
    public void Site_generators_keep_their_tags(string marked) => AssertFixes(marked, FileFormat.Markdown);

    [Theory]
    [InlineData("<p><kbd>厝折</p><p>措折<samp>厝折<p>措折<math><mi>厝折</mi></div>措折")]
    [InlineData("---\nlayout: 厝折\n---\n<p>{% include 厝折 %}措折{{ 厝折 }}</p>")]
    public void Web_pages_close_code_with_its_paragraph(string marked) => AssertFixes(marked, FileFormat.Html);

    [Theory]
    [InlineData(
        "import 厝折 from 'a'\nexport const b = {\n  c: '厝折',\n\n  d: '厝折' }\n\n措折{厝折}措折{/* 厝折 */}"
    )]
    [InlineData(
        "<Tabs id=\"厝折\" a={{ b: '}厝折' }}\n  c=\"厝折\">\n    <Tab>\n        措折\n\n        "
            + "```js\n        厝折{\n        ```\n\n        措折\n    </Tab>\n</Tabs>"
    )]
    [InlineData("`{` 措折 \\{ 措折 $a_{厝折}$ 1 < 2 措折\n\n## 措折 {#厝折}")]
    public void Mdx_keeps_its_code(string marked) => AssertFixes(marked, FileFormat.Mdx);

    [Theory]
    [InlineData(
        "---\ntitle: 措折\nbibliography: 厝折.bib\n---\n```{r 厝折}\n厝折\n```\n措折 `r 厝折` @fig-厝折 [@厝折] \\@ref(厝折) 措折"
    )]
    [InlineData(
        "::: {.callout-note #厝折}\n措折\\label{厝折}{{< include 厝折.qmd >}}\n:::\n\n\\begin{x}\n\n厝折\n\\end{x}\n\n措折"
    )]
    public void Quarto_keeps_its_chunks_and_citations(string marked) => AssertFixes(marked, FileFormat.Quarto);

    [Theory]
    [InlineData(
        ".. _厝折:\n\n措折\n====\n\n不怕\\ **措**\\ 折 ``厝折`` :ref:`厝折好` `厝折好`_ 厝折好_ |厝折| [厝折]_ 措折"
    )]
    [InlineData(
        "措折::\n\n   厝折\n\n   厝折\n\n措折\n\n- 措折::\n\n    厝折\n\n  措折\n\n>>> 厝折\n厝折\n\n::\n\n  厝折"
    )]
    [InlineData(
        ".. note:: 措折\n   :name: 厝折\n\n   措折\n\n   .. code-block:: c\n\n      厝折\n\n   措折\n\n.. 厝折\n   厝折\n\n措折"
    )]
    [InlineData(
        ".. figure:: 厝折\n   :alt: 措折\n\n   措折\n\n.. toctree::\n\n   厝折\n\n.. [#a] 措折\n\n:厝折: 措折\n:tags: 厝折"
    )]
    [InlineData("`措折 <厝折>`__ 和 :doc:`措折 <厝折>`\n\n不怕措\n折。\n\n- 厝\n- 折。\n\n* .. code::\n\n     厝折")]
    [InlineData("+------+----+\n| 措折 | 厝 |\n+------+----+\n\n====  ====\n措折  措折\n====  ====\n")]
    public void ReStructuredText_is_checked_as_it_reads(string marked) =>
        AssertFixes(marked, FileFormat.ReStructuredText);

    [Theory]
    [InlineData(
        "= 好措折\n:imagesdir: 厝折\n\n[[厝折]]\n== 又措折\n\n不怕**措**折 `厝折` +厝折+ {厝折} <<厝折>> <<厝折,措折>> [[厝折]]"
    )]
    [InlineData(
        ".措折\n[source,c]\n----\n厝折\n\n厝折\n----\n措折\n\n 厝折\n\n[source]\n厝折\n\n////\n厝折\n////\n// 厝折\n措折"
    )]
    [InlineData(
        "image::厝折[厝折]\ninclude::厝折[]\n\n見link:厝折[措折]和 xref:厝折[] stem:[厝折] footnote:[措折] https://a.org/厝折[措折]"
    )]
    [InlineData(
        "NOTE: 措折\n\n====\n* 措折\n  ** 措折\n====\n\n|===\n|措折 |厝|折 m|厝折\n|===\n\n措折::\n  措折\n\n[source]\n--\n厝折\n--"
    )]
    public void AsciiDoc_is_checked_as_it_reads(string marked) => AssertFixes(marked, FileFormat.AsciiDoc);

    [Theory]
    [InlineData(
        "\\documentclass[厝折]{ctexart}\\newcommand\\厝折[1]{厝折}\\def\\a#1{厝折}\\title{措折}\\input 厝折\n措折"
    )]
    [InlineData(
        "\\section[措折]{措折}\\label{厝折}不怕\\textbf{措}折\\ref {厝折}\\cite[厝折]{厝折}\\includegraphics[a]{厝折}"
    )]
    [InlineData(
        "$厝折\\$$ \\(厝折\\) \\[厝折\\] \\verb|厝折%| 措折 \\lstinline{厝折} \\url{a%厝折} 100\\%措折 % 厝折\n措折"
    )]
    [InlineData(
        "\\begin{lstlisting}\n厝折{\n\\end{lstlisting}\\begin{figure}[厝折]\\caption{措折}\\end{figure}\\begin{frame}{措折}"
    )]
    [InlineData("\\href{厝折%}{措折}\\textcolor{厝折}{措折}{\\heiti 措折}\\item[措折] 措折\\footnote{措折}厝&折")]
    [InlineData("不怕措\n折。不怕措%\n  折。厝\n\n折。\\lstnewenvironment{mine}{}{}\\begin{mine}厝折\\end{mine}")]
    [InlineData("\\color{厝折}{措折}\\vspace{1em}\n{\\bf 措折}\\begin{center}{措折}\\end{center}")]
    public void Latex_is_checked_as_it_reads(string marked) => AssertFixes(marked, FileFormat.Latex);

    [Theory]
    [InlineData(
        "#import \"厝折.typ\": 厝折\n#let 厝折 = (\n  a: \"厝折)\",\n)\n#set text(font: \"厝折\")\n= 措折 <厝折>\n措折 @厝折 #厝折 措折"
    )]
    [InlineData(
        "`厝折` ```c\n厝折 `\n``` $厝折$ // 厝折\n/* 厝折 /* 厝折 */ 厝折 */措折 https://a.org/厝折 措折 `` 措折"
    )]
    [InlineData("#figure(image(\"厝折\"), caption: [措折 [措折] #厝折.厝折(厝折)])不怕#strong[措]折，*措*折\\#措折")]
    [InlineData("#if 厝折 [措折] else { 厝折 }\n不怕措\n折。\n- 厝\n- 折。#{ let 厝折 = 1; [措折] }")]
    public void Typst_is_checked_as_it_reads(string marked) => AssertFixes(marked, FileFormat.Typst);

    [Theory]
    [InlineData(
        "厝折: 措折 # 厝折\n😀: ['措折', \"措\\u6298\", {厝折: 措折}]\nid: 厝折\ntags:\n  - 厝折\nb: &厝折 措折\nc: *厝折\nd: !Ref 厝折"
    )]
    [InlineData(
        "a: | # 厝折\r\n  措折 `厝折`\r\n  ```\r\n  厝折\r\n  ```\r\nb: >-\r\n  "
            + "不怕措\r\n  折。\r\nrun: |\r\n  厝折\r\n---\r\n- 措折{厝折}"
    )]
    [InlineData("? [厝折]\n: 措折\nnav:\n  - 厝折: 厝折.md")]
    public void Yaml_values_are_checked(string marked) => AssertFixes(marked, FileFormat.Yaml);

    [Fact]
    public void Only_the_Markdown_cells_of_a_notebook_are_checked() =>
        Proof.AssertFixes(
            """
            {"cells": [
              {"source": ["# 措折\n", "不怕**措**\n", "\u6298。\"措折\" `厝折`\n", "```\n", "厝折\n", "```"],
               "cell_type": "markdown"},
              {"cell_type": "code", "outputs": [{"text": ["厝折"]}], "source": ["厝折"]},
              {"cell_type": "markdown", "metadata": {"tags": ["厝折"], "source": "厝折"}, "source": "措折"}],
             "metadata": {"a": {"source": "厝折"}}}
            """,
            FileFormat.Notebook
        );

    [Theory]
    [InlineData(
        "[Script Info]\nTitle: 厝折\n[Events]\nFormat: Start, Name, Text\nComment: 0,a,厝折\nDialogue: 0,厝折,好,措{\\fn厝折}折"
    )]
    [InlineData("[Events]\r\nDialogue: 0,0,0,厝折,,0,0,0,,不怕措\\N折。{\\p1}厝折{\\p0}措折{厝折")]
    public void SubStation_dialogue_is_checked(string marked) => AssertFixes(marked, FileFormat.Ass);

    [Fact]
    public void A_line_of_spaces_does_not_end_a_WebVtt_cue() =>
        Proof.AssertFixes(
            "WEBVTT\n\n00:03.000 --> 00:04.000\n \n措折\n \nNOTE 厝折\n\n厝折\n00:05.000 --> 00:06.000\n措折",
            FileFormat.WebVtt
        );

    [Theory]
    [InlineData(FileFormat.Latex, "好\n\\mine{不怕措折}", "the arguments of \\mine")]
    [InlineData(FileFormat.Latex, "好\n$a 措折", "unclosed $ on line 2")]
    [InlineData(FileFormat.Typst, "#mine(title: \"不怕措折\")", "strings")]
    [InlineData(FileFormat.ReStructuredText, ".. mine::\n\n   措折", "'mine'")]
    [InlineData(FileFormat.AsciiDoc, "----\n措折", "unclosed ----")]
    [InlineData(FileFormat.Mdx, "{a\n\n措折", "unclosed {")]
    [InlineData(FileFormat.Html, "<pre>\n<p>措折", "unclosed <pre>")]
    [InlineData(FileFormat.Markdown, "<!-- a\n\n措折\n", "unclosed comment")]
    [InlineData(FileFormat.Yaml, "{{- if a }}\nb: 措折\n{{- end }}", "template")]
    [InlineData(FileFormat.Markdown, "好\n\n<!-- kanwu:disable -->", "line 3: 'kanwu:disable' does nothing")]
    [InlineData(FileFormat.Markdown, "<!-- Kanwu: off -->", "does nothing")]
    [InlineData(FileFormat.Markdown, "<!-- kanwu:ignore 措折 -->", "word list")]
    public void What_is_passed_over_is_named(FileFormat format, string text, string omission) =>
        Assert.Contains(omission, Document.FromText(text, format).Omission);

    [Theory]
    [InlineData(FileFormat.Latex, "\\label{措折}\\mine{a}")]
    [InlineData(
        FileFormat.Markdown,
        "# Kanwu: a checker\n\n措折 <!-- kanwu:ignore 人名 -->\n\n`<!-- kanwu:disable -->`"
    )]
    [InlineData(FileFormat.Yaml, "a: [not valid")]
    public void What_is_surely_no_prose_is_not_named(FileFormat format, string text) =>
        Assert.Null(Document.FromText(text, format).Omission);

    [Theory]
    [InlineData(FileFormat.Markdown, "措折\n\n[//]: # (kanwu:off)\n\n厝折\n\n{/* kanwu:on */}\n\n措折")]
    [InlineData(FileFormat.Mdx, "{/* kanwu:ignore-next-line */}\n厝折\n\n措折")]
    [InlineData(FileFormat.Latex, "厝折 % kanwu:ignore\n\n措折")]
    [InlineData(FileFormat.Typst, "// kanwu:off\n厝折\n/* kanwu:on */ 措折")]
    [InlineData(FileFormat.ReStructuredText, ".. kanwu:ignore-next-line\n\n厝折\n\n措折")]
    [InlineData(FileFormat.AsciiDoc, "措折\n\n// kanwu:off\n厝折")]
    [InlineData(FileFormat.Yaml, "a: 厝折 # kanwu:ignore\nb: 措折")]
    public void Each_format_has_its_own_comments(FileFormat format, string marked) => AssertFixes(marked, format);

    [Theory]
    [InlineData(FileFormat.Latex, "{")]
    [InlineData(FileFormat.Latex, "\\a{")]
    [InlineData(FileFormat.Typst, "#[")]
    [InlineData(FileFormat.Typst, "#(")]
    [InlineData(FileFormat.Mdx, "{")]
    [InlineData(FileFormat.Yaml, "[")]
    [InlineData(FileFormat.Notebook, "[")]
    public void Nesting_past_the_limit_is_refused(FileFormat format, string opening) =>
        Proof.AssertRefused("nested", () =>
            Document.FromText(string.Concat(Enumerable.Repeat(opening, 2000)) + "措折", format)
        );

    [Theory]
    [InlineData(FileFormat.Yaml, "a: 好\nb: [好", "not valid YAML")]
    [InlineData(FileFormat.Notebook, "{}", "not a notebook")]
    [InlineData(FileFormat.Ass, "只是文字", "[Events]")]
    public void A_file_that_is_not_of_its_format_is_refused(FileFormat format, string text, string cause) =>
        Proof.AssertRefused(cause, () => Document.FromText(text, format));

    [Fact]
    public void The_limit_on_markup_is_stated_in_characters() =>
        Proof.AssertRefused("32 million characters", () =>
            Document.FromText(new string('a', Limits.MarkupCharacters + 1), FileFormat.Latex)
        );

    [Theory]
    [InlineData(FileFormat.Markdown, "用 `a.b()` 不怕措折{{ x }}", "用 `a.b()` 不怕措折{{ x }}")]
    [InlineData(FileFormat.Html, "<p>用<code>a</code>不怕措折", "用a不怕措折")]
    [InlineData(FileFormat.Json, "\"{name}不怕措折\"", "{name}不怕措折")]
    public void An_excerpt_shows_code_as_written(FileFormat format, string text, string excerpt)
    {
        var finding = Assert.Single(Document.FromText(text, format).Findings());
        Assert.Equal((excerpt, excerpt.IndexOf('措')), (finding.Excerpt, finding.ExcerptOffset));
    }

    /// <summary>As written, and as Windows saves it.</summary>
    private static void AssertFixes(string marked, FileFormat format)
    {
        Proof.AssertFixes(marked, format);
        Proof.AssertFixes($"\uFEFF{marked.ReplaceLineEndings("\r\n")}", format);
    }
}
