using System.Security.Cryptography;
using System.Text;
using Microsoft.AspNetCore.Http;

namespace Kanwu.Server.Http;

/// <summary>Keeps out callers who lack the server's token, if it has one.</summary>
internal sealed class TokenGuard(string? token)
{
    private const string Bearer = "Bearer ";

    public async Task RequireAsync(HttpContext context, RequestDelegate next)
    {
        if (token is not null && !context.Request.IsOpen() && !await CarriesAsync(context.Request, token))
        {
            context.Response.Headers.WWWAuthenticate = "Bearer";
            throw new Refusal(
                StatusCodes.Status401Unauthorized,
                "this server needs its token: send 'Authorization: Bearer TOKEN', "
                    + "or give it as a LanguageTool client's API key."
            );
        }

        await next(context);
    }

    private static async Task<bool> CarriesAsync(HttpRequest request, string token)
    {
        var header = request.Headers.Authorization.ToString();
        if (header.StartsWith(Bearer, StringComparison.OrdinalIgnoreCase))
            return Matches(header[Bearer.Length..], token);
        if (!request.IsForLanguageTool())
            return false;

        // LibreOffice does not escape the key, so decoding it would change any +, & or %41.
        var form = await LooseForm.ReadAsync(request);
        return Matches(form["apiKey"], token) || Matches(form.AsSent("apiKey", token.Length), token);
    }

    private static bool Matches(string? offered, string token) =>
        CryptographicOperations.FixedTimeEquals(Hash(offered ?? ""), Hash(token));

    private static byte[] Hash(string text) => SHA256.HashData(Encoding.UTF8.GetBytes(text));
}
