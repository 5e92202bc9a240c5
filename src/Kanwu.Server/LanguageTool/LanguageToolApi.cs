using System.Globalization;
using Kanwu.Hosting;
using Kanwu.Server.Api;
using Kanwu.Server.Http;
using Kanwu.Settings;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;

namespace Kanwu.Server.LanguageTool;

/// <summary>Version 2 of LanguageTool's HTTP protocol, so that its clients work with Kanwu.</summary>
internal sealed class LanguageToolApi(RequestCheckers checkers, WorkQueue queue, Glosser glosser)
{
    /// <summary>A Han character is three bytes, and each is escaped as three.</summary>
    private const int BytesPerCharacter = 9;

    private const int RoomForOtherParameters = 1 << 16;
    private const int LongestText = (BodyLimits.Text - RoomForOtherParameters) / BytesPerCharacter;

    private static readonly object Software = new
    {
        name = "Kanwu",
        version = Product.Version,
        buildDate = "",
        apiVersion = 1,
        premium = false,
        status = "",
    };

    public void Map(IEndpointRouteBuilder routes)
    {
        routes.GetOrPost("/v2/check", CheckAsync);
        Fixed("/v2/languages", JsonBodies.Of(new[] { Languages.Taiwan, Languages.Mainland }));
        Fixed("/v2/info", JsonBodies.Of(new { software = Software }));
        Fixed("/v2/maxtextlength", Results.Text(LongestText.ToString(CultureInfo.InvariantCulture)));

        // The server keeps nobody's dictionary, and says so in the protocol's own terms.
        Fixed("/v2/words", JsonBodies.Of(new { words = Array.Empty<string>() }));
        Fixed("/v2/words/add", JsonBodies.Of(new { added = false }));
        Fixed("/v2/words/delete", JsonBodies.Of(new { deleted = false }));

        void Fixed(string path, IResult answer) => routes.GetOrPost(path, _ => Task.FromResult(answer));
    }

    private static AnnotatedText TextOf(LooseForm form) =>
        (form["text"], form["data"]) switch
        {
            ({ } plain, null) => AnnotatedText.OfPlain(plain),
            (null, { } data) => AnnotatedText.Parse(data),
            _ => throw new KanwuException("give either 'text' or 'data'."),
        };

    /// <summary>The browser add-on says picky whatever its user chose.</summary>
    private static bool IsPicky(LooseForm form) =>
        form["level"] == "picky" && form["useragent"]?.StartsWith("webextension", StringComparison.Ordinal) != true;

    private async Task<IResult> CheckAsync(HttpContext context)
    {
        var form = await LooseForm.ReadAsync(context.Request);

        // These clients ask once, as the user types, and soon give up. So they get the reader only on purpose.
        var effort = checkers.StatedEffort ?? Effort.Fast;
        return await queue.RunAsync(context, effort, cancellation => Check(form, effort, cancellation));
    }

    private IResult Check(LooseForm form, Effort effort, CancellationToken cancellation)
    {
        var text = TextOf(form);
        var stated = Languages.Stated(form["language"]);
        var expected = stated ?? Languages.Preferred(form["preferredVariants"]);
        var shown = Languages.ShownBy(text.Prose, checkers.Configured);

        // Newer LibreOffice calls all Chinese zh-CN, so a text that shows its script overrules the request.
        var reasons = shown is null || shown == expected ? expected : null;
        var checker = checkers.For(SettingsOf(form, reasons), effort);

        // The browser add-on asks twice for each text, the second time for rules that look beyond a sentence.
        var findings = form["mode"] == "textLevelOnly" ? [] : checker.Check(text.Prose, cancellation);
        var matches = WholeWords.Of(findings, text, glosser).Select(finding => Matches.Of(finding, text));
        var likelier = TextScript.IsTraditional(text.Prose, checker) ? Languages.Taiwan : Languages.Mainland;
        var detected = shown ?? expected ?? likelier;
        var language = stated ?? detected;
        return JsonBodies.Of(
            new
            {
                software = Software,
                warnings = new { incompleteResults = false },
                language = new
                {
                    language.Name,
                    code = language.LongCode,
                    detectedLanguage = new
                    {
                        detected.Name,
                        code = detected.LongCode,
                        confidence = shown is null ? 0.5 : 1,
                    },
                },
                matches = matches.OfType<object>().ToList(),
                sentenceRanges = text.Sentences().Select(span => new[] { span.Start, span.End }).ToList(),
            }
        );
    }

    private CheckSettings SettingsOf(LooseForm form, Language? reasons) =>
        new()
        {
            Mode = IsPicky(form) ? SettingNames.Of(Mode.Thorough) : null,
            Lang = checkers.Configured.Options.Language == MessageLanguage.Auto ? reasons?.LongCode : null,
            IgnoreKinds = [.. Rules.TurnedOff(name => form[name]).Select(SettingNames.Of)],
        };
}
