using Microsoft.AspNetCore.Http;

namespace Kanwu.Server.Http;

internal static class SecurityHeaders
{
    private const string Nothing = "default-src 'none'; base-uri 'none'; form-action 'none'";
    private const string PagePolicy =
        $"{Nothing}; script-src 'self'; style-src 'self'; img-src 'self'; "
        + $"connect-src 'self'; frame-src 'self'; frame-ancestors 'none'";

    /// <summary>The class report is one file with its styles inside it. It runs no script.</summary>
    private const string ReportPolicy = $"{Nothing}; style-src 'unsafe-inline'; img-src data:; frame-ancestors 'self'";

    public static Task AddAsync(HttpContext context, RequestDelegate next)
    {
        var headers = context.Response.Headers;
        headers.ContentSecurityPolicy = context.Request.Path == "/report-frame.html" ? ReportPolicy : PagePolicy;
        headers.XContentTypeOptions = "nosniff";
        headers.CacheControl = "no-store";
        headers["Referrer-Policy"] = "same-origin";
        headers["Cross-Origin-Opener-Policy"] = "same-origin";
        return next(context);
    }
}
