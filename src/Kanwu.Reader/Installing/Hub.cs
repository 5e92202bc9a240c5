namespace Kanwu.Reader.Installing;

/// <summary>Where the Hugging Face hub and its local cache are, by the variables that its own tools read.</summary>
internal sealed class Hub(Func<string, string?> variable)
{
    public const string EndpointVariable = "HF_ENDPOINT";

    private const string UsualEndpoint = "https://huggingface.co";

    /// <summary>The pause before the first retry. Each later one doubles it.</summary>
    public TimeSpan FirstPause { get; init; } = TimeSpan.FromSeconds(0.5);

    /// <summary>A connection that brings nothing for this long is given up.</summary>
    public TimeSpan Patience { get; init; } = TimeSpan.FromSeconds(30);

    public bool IsOffline => Named("HF_HUB_OFFLINE")?.ToUpperInvariant() is "1" or "ON" or "YES" or "TRUE";

    public Uri AddressOf(Edition edition, HubFile file)
    {
        var endpoint = (Named(EndpointVariable) ?? UsualEndpoint).Trim().TrimEnd('/');
        var address = $"{endpoint}/{edition.Repository}/resolve/{edition.Revision}/{file.Name}";
        return Uri.TryCreate(address, UriKind.Absolute, out var uri) && uri.Scheme is "http" or "https"
            ? uri
            : throw new KanwuException($"{EndpointVariable} must be an address that starts with https:// or http://.");
    }

    /// <summary>
    /// Where the hub's own tools may have left the file, in any revision and under the model's old name.
    /// </summary>
    public IEnumerable<string> CachedCopiesOf(Edition edition, HubFile file)
    {
        string[] names = [edition.Repository.Replace("/", "--"), edition.Repository.Split('/')[^1]];
        return (
            from name in names
            let snapshots = Path.Combine(CacheFolder(), $"models--{name}", "snapshots")
            where Directory.Exists(snapshots)
            from snapshot in Directory.EnumerateDirectories(snapshots, "*", new EnumerationOptions())
            select Path.Combine(snapshot, file.Name)
        );
    }

    private string CacheFolder()
    {
        var caches = Named("XDG_CACHE_HOME")
            ?? Path.Combine(Environment.GetFolderPath(Environment.SpecialFolder.UserProfile), ".cache");
        var home = Named("HF_HOME") ?? Path.Combine(caches, "huggingface");
        return Named("HF_HUB_CACHE") ?? Named("HUGGINGFACE_HUB_CACHE") ?? Path.Combine(home, "hub");
    }

    private string? Named(string name) => variable(name) is [_, ..] value ? value : null;
}
