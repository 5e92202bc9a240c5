namespace Kanwu;

/// <summary>How much evidence a checker gathers.</summary>
internal enum Effort
{
    /// <summary>The embedded model alone.</summary>
    Fast,

    /// <summary>The reader too, which must be installed.</summary>
    Deep,
}
