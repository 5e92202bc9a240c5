using System.Net;

namespace Kanwu.Server;

/// <summary>Where the web server listens, and whom it answers.</summary>
internal sealed record ServerOptions
{
    private const int ShortestToken = 16;

    /// <summary>An IP address, or localhost.</summary>
    public string Host { get; init; } = "127.0.0.1";

    /// <summary>0 takes any free port.</summary>
    public ushort Port { get; init; }

    /// <summary>Tried in turn if <see cref="Port"/> cannot be had.</summary>
    public IReadOnlyList<ushort> SparePorts { get; init; } = [];

    /// <summary>Whether a user on this machine may stop the server from its page.</summary>
    public bool PageMayQuit { get; init; }

    /// <summary>What every request for a check must carry, or null for nothing.</summary>
    public string? Token { get; init; }

    /// <summary>Other sites and add-ons whose pages may call the server.</summary>
    public IReadOnlyList<string> AllowedOrigins { get; init; } = [];

    /// <summary>Names of this server, besides localhost and the machine's own.</summary>
    public IReadOnlyList<string> AllowedHosts { get; init; } = [];

    /// <summary>How many requests may run or wait at once.</summary>
    public int QueuePlaces { get; init; } = 256;

    /// <summary>Told of faults in the server itself, and never of users' text.</summary>
    public Action<string> Warn { get; init; } = _ => { };

    public IPAddress Address =>
        Host.Equals("localhost", StringComparison.OrdinalIgnoreCase) ? IPAddress.Loopback
        : IPAddress.TryParse(Host, out var address) ? address
        : throw new KanwuException($"--host takes an IP address or localhost, not '{Host}'.");

    /// <exception cref="KanwuException">The options are wrong, or would let strangers in.</exception>
    public void Validate()
    {
        if (!IPAddress.IsLoopback(Address) && Token is null)
            throw new KanwuException(
                $"other machines can reach {Host}, so a token is needed: set KANWU_TOKEN or "
                    + $"--token to a secret of at least {ShortestToken} characters."
            );
        if (Token is not null && (Token.Length < ShortestToken || Token.AsSpan().ContainsAnyExceptInRange('!', '~')))
            throw new KanwuException(
                $"the token must be at least {ShortestToken} ASCII letters, digits or marks, with no spaces."
            );
        if (AllowedOrigins.FirstOrDefault(origin => !IsOrigin(origin)) is { } wrong)
            throw new KanwuException(
                $"--allow-origin takes a scheme and a host, such as "
                    + $"https://example.org or app://obsidian.md, not '{wrong}'."
            );
    }

    private static bool IsOrigin(string text) =>
        Uri.TryCreate(text, UriKind.Absolute, out var uri) && !uri.IsFile && uri.PathAndQuery == "/";
}
