namespace Kanwu.Personal;

/// <summary>The parts of a text that are spoken for.</summary>
internal sealed class Coverage(int textLength)
{
    private readonly bool[] covered = new bool[textLength];

    public void Add(int offset, int length) => covered.AsSpan(offset, length).Fill(true);

    /// <summary>The range may run over the ends of the text.</summary>
    public bool Overlaps(int offset, int length) =>
        covered.AsSpan(Math.Max(0, offset)..Math.Min(covered.Length, offset + length)).Contains(true);

    /// <summary>Adds a finding's stretch if none of it is spoken for.</summary>
    public bool TryAdd(Finding finding)
    {
        if (Overlaps(finding.Offset, finding.Length))
            return false;
        Add(finding.Offset, finding.Length);
        return true;
    }
}
