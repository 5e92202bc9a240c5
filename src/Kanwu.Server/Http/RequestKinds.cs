using Microsoft.AspNetCore.Http;

namespace Kanwu.Server.Http;

/// <summary>Sorts requests for the guards, so that the token, the origin and the queue all judge by one rule.</summary>
internal static class RequestKinds
{
    private static readonly string[] OpenLanguageToolRoutes = ["/v2/languages", "/v2/info", "/v2/maxtextlength"];

    public static bool IsForLanguageTool(this HttpRequest request) => request.Path.StartsWithSegments("/v2");

    /// <summary>The language of Kanwu's page, if that sent the request. Other callers get causes in English.</summary>
    public static MessageLanguage PageLanguage(this HttpRequest request) =>
        request.Headers["Kanwu-Page-Language"].ToString() switch
        {
            "zh-Hant" => MessageLanguage.TraditionalChinese,
            "zh-Hans" => MessageLanguage.SimplifiedChinese,
            _ => MessageLanguage.English,
        };

    /// <summary>Whether it may carry text to check. LanguageTool's clients send text by GET too.</summary>
    public static bool IsWork(this HttpRequest request)
    {
        if (!HttpMethods.IsGet(request.Method) && !HttpMethods.IsHead(request.Method))
            return true;
        return request.IsForLanguageTool() && !OpenLanguageToolRoutes.Any(route => request.Path == route);
    }

    /// <summary>Whether its answer is the same in every copy of Kanwu, as the page's files are.</summary>
    public static bool IsOpen(this HttpRequest request) =>
        !request.IsWork() && !request.Path.StartsWithSegments("/page");
}
