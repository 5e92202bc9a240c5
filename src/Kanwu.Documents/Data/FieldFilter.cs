namespace Kanwu.Documents.Data;

/// <summary>
/// Picks named values. A name picks a value if it is a run of whole segments of the value's dotted path.
/// </summary>
internal sealed class FieldFilter(IReadOnlyList<string> fields)
{
    private readonly HashSet<string> unseen = [.. fields];

    /// <summary>Whether the user chose fields, which are then prose whatever their names.</summary>
    public bool IsChosen => fields.Count > 0;

    public bool Picks(string path)
    {
        var picked = fields.Count == 0;
        foreach (var field in fields.Where(field => $".{path}.".Contains($".{field}.", StringComparison.Ordinal)))
        {
            unseen.Remove(field);
            picked = true;
        }

        return picked;
    }

    /// <summary>A misspelt name must not pass for a file without mistakes.</summary>
    /// <exception cref="KanwuException">A name picked nothing.</exception>
    public void RequireAllSeen()
    {
        if (fields.FirstOrDefault(unseen.Contains) is { } missing)
            throw new KanwuException($"there is no field '{missing}'");
    }
}
