using System.Text;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.WebUtilities;
using Microsoft.Extensions.Primitives;

namespace Kanwu.Server.Http;

/// <summary>
/// Parameters as LanguageTool reads them: from the query and the body, whatever the body's stated type.
/// </summary>
internal sealed class LooseForm
{
    private readonly string sent;
    private readonly Dictionary<string, StringValues> values;

    private LooseForm(string sent) => (this.sent, values) = ($"&{sent}", QueryHelpers.ParseQuery(sent));

    /// <summary>A parameter's last value. The body's come after the query's.</summary>
    public string? this[string name] => values.GetValueOrDefault(name).LastOrDefault();

    /// <summary>Reads a request's parameters once, for the token's guard and for the route.</summary>
    public static async Task<LooseForm> ReadAsync(HttpRequest request)
    {
        var features = request.HttpContext.Features;
        if (features.Get<LooseForm>() is { } known)
            return known;

        string[] parts = [request.QueryString.Value?.TrimStart('?') ?? "", await ReadBodyAsync(request)];
        var form = new LooseForm(string.Join('&', parts.Where(part => part.Length > 0)));
        features.Set(form);
        return form;
    }

    /// <summary>A parameter's last value, undecoded, if it can be of this length. It may hold ampersands.</summary>
    public string? AsSent(string name, int length)
    {
        var label = $"&{name}=";
        var found = sent.LastIndexOf(label, StringComparison.Ordinal);
        if (found < 0)
            return null;
        var rest = sent.AsSpan(found + label.Length);
        var endsThere = rest.Length == length || (rest.Length > length && rest[length] == '&');
        return endsThere ? rest[..length].ToString() : null;
    }

    private static async Task<string> ReadBodyAsync(HttpRequest request)
    {
        if (request.IsMultipart())
            return QueryString.Create(await request.ReadCheckedFormAsync()).Value?.TrimStart('?') ?? "";
        using var body = new StreamReader(request.Body, Encoding.UTF8, leaveOpen: true);
        return await body.ReadToEndAsync(request.HttpContext.RequestAborted);
    }
}
