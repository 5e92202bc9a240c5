using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Features;

namespace Kanwu.Server.Http;

/// <summary>How large a request may be. docs/server.md states these limits.</summary>
internal static class BodyLimits
{
    public const int Megabyte = 1 << 20;
    public const int Text = 4 * Megabyte;
    public const int Upload = 64 * Megabyte;

    /// <summary>A GET carries its text in the request line, which Kestrel holds to 8 KB by default.</summary>
    public const int RequestLine = Megabyte;

    /// <summary>Files and fields together.</summary>
    private const int FormParts = 1024;

    public static bool IsMultipart(this HttpRequest request) =>
        request.ContentType?.StartsWith("multipart/form-data", StringComparison.OrdinalIgnoreCase) == true;

    public static bool IsUpload(this HttpRequest request) => request.IsMultipart() && !request.IsForLanguageTool();

    public static Task ApplyAsync(HttpContext context, RequestDelegate next)
    {
        var limit = context.Request.IsUpload() ? Upload : Text;
        if (context.Request.ContentLength > limit)
            throw new Refusal(
                StatusCodes.Status413PayloadTooLarge,
                $"the request is larger than the limit of {limit / Megabyte} MB."
            );

        // For a body that does not state its length.
        context.Features.GetRequiredFeature<IHttpMaxRequestBodySizeFeature>().MaxRequestBodySize = limit;
        return next(context);
    }

    /// <summary>By default an uploaded file of over 64 KB would be written to a temporary file.</summary>
    public static void KeepFormsInMemory(FormOptions form)
    {
        form.MemoryBufferThreshold = Upload;
        form.ValueCountLimit = FormParts;
    }

    /// <exception cref="KanwuException">The body is no form, is damaged or has too many parts.</exception>
    public static async Task<IFormCollection> ReadCheckedFormAsync(this HttpRequest request)
    {
        if (!request.HasFormContentType)
            throw new Refusal(StatusCodes.Status415UnsupportedMediaType, "this route takes a form.");
        try
        {
            return await request.ReadFormAsync(request.HttpContext.RequestAborted);
        }
        catch (Exception e) when (e is InvalidDataException or (IOException and not BadHttpRequestException))
        {
            throw new KanwuException($"the form cannot be read: {e.Message.Trim()}", e);
        }
    }
}
