namespace Kanwu.Papers.Segmenting;

/// <summary>
/// What a method may put in place of each written character. Worked out once for each; safe on any thread.
/// </summary>
internal sealed class Candidates(int alphabetSize, Func<ushort, ushort[]> list)
{
    private readonly ushort[]?[] lists = new ushort[alphabetSize][];

    public ushort[] For(ushort written) => lists[written] ??= [.. list(written).Distinct()];
}
