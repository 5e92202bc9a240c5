using System.Net;
using Microsoft.AspNetCore.Http;

namespace Kanwu.Server.Http;

/// <summary>Keeps out other web sites, which can reach even loopback through the user's browser.</summary>
internal sealed class OriginGuard(ServerOptions options)
{
    /// <summary>A site can invent origins without end, and must not fill the terminal.</summary>
    private const int MostWarnings = 20;

    private static readonly string[] ProxyHeaders = ["Forwarded", "X-Forwarded-For", "X-Real-IP", "Via"];

    private readonly HashSet<string> hosts = new(
        ["localhost", Dns.GetHostName(), $"{Dns.GetHostName()}.local", .. options.AllowedHosts],
        StringComparer.OrdinalIgnoreCase
    );

    private readonly HashSet<string> origins = new(
        options.AllowedOrigins.Select(origin => origin.TrimEnd('/')),
        StringComparer.OrdinalIgnoreCase
    );

    private readonly HashSet<string> warnedOf = [];

    /// <summary>
    /// Whether Kanwu's own page, or a program, sent a request from this machine and through no proxy.
    /// </summary>
    public static bool IsFromThisMachine(HttpContext context)
    {
        var request = context.Request;
        var origin = request.Headers.Origin.ToString();
        return IsLoopback(context.Connection.RemoteIpAddress?.ToString())
            && IsLoopback(request.Host.Host)
            && !ProxyHeaders.Any(request.Headers.ContainsKey)
            && (origin.Length == 0 || IsOwn(origin, request.Host));
    }

    public bool IsAllowed(string origin) => origins.Contains(origin);

    public Task RequireKnownCallerAsync(HttpContext context, RequestDelegate next)
    {
        var request = context.Request;
        RequireKnownHost(request.Host.Host);

        // CORS only hides the answer, and a form can be posted without asking first.
        if (request.Headers.Origin.ToString() is { Length: > 0 } origin)
            RequireKnownOrigin(origin, request.Host);
        else if (!request.IsOpen() && MayBeFromAnotherSite(request))
            throw Forbidden("another site's page may not call this server without an Origin; a program can use POST.");
        return next(context);
    }

    private static bool IsLoopback(string? host) =>
        host == "localhost" || (IPAddress.TryParse(host, out var address) && IPAddress.IsLoopback(address));

    /// <summary>The scheme is not compared, since a proxy in front may have ended HTTPS.</summary>
    private static bool IsOwn(string origin, HostString host) =>
        origin.Split("://") is ["http" or "https", var authority]
        && authority.Equals(host.Value, StringComparison.OrdinalIgnoreCase);

    /// <summary>A browser sends no Origin with the GET of a picture, a script or a link.</summary>
    private static bool MayBeFromAnotherSite(HttpRequest request)
    {
        if (request.Headers["Sec-Fetch-Site"].ToString() is { Length: > 0 } site)
            return site is not ("same-origin" or "none");
        if (Uri.TryCreate(request.Headers.Referer, UriKind.Absolute, out var referrer))
            return !IsOwn(referrer.GetLeftPart(UriPartial.Authority), request.Host);

        // Over plain HTTP to any name but loopback's, a page can have both of those headers left out.
        var isBrowser = request.Headers.UserAgent.ToString().StartsWith("Mozilla/", StringComparison.Ordinal);
        return isBrowser && request.IsWork() && !HttpMethods.IsPost(request.Method);
    }

    private static Refusal Forbidden(string cause) => new(StatusCodes.Status403Forbidden, cause);

    /// <summary>A site can point its own name at this machine, but it cannot own a bare address.</summary>
    private void RequireKnownHost(string host)
    {
        if (hosts.Contains(host) || IPAddress.TryParse(host, out _))
            return;
        throw Forbidden(
            $"this server does not answer to the name '{host}'; start it with --allow-host {host} if it should."
        );
    }

    private void RequireKnownOrigin(string origin, HostString host)
    {
        if (IsAllowed(origin) || IsOwn(origin, host))
            return;
        var cause =
            $"pages of {origin} may not call this server; " + $"start it with --allow-origin {origin} if they should.";

        // The browser hides this refusal from the page, so only the terminal can show it.
        lock (warnedOf)
        {
            if (warnedOf.Count < MostWarnings && warnedOf.Add(origin))
                options.Warn(cause);
        }

        throw Forbidden(cause);
    }
}
