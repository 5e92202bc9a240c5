namespace Kanwu.Server.Api;

/// <summary>What a request sets over the server's own configuration. Each is named after its flag.</summary>
internal record CheckSettings
{
    public string? Mode { get; init; }

    public string? Effort { get; init; }

    public string? Lang { get; init; }

    public string? Method { get; init; }

    public IReadOnlyList<string?>? Words { get; init; }

    public IReadOnlyList<string?>? IgnoreKinds { get; init; }
}
