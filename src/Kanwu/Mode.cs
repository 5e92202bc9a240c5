namespace Kanwu;

/// <summary>How sure the checker must be before it reports a finding.</summary>
public enum Mode
{
    /// <summary>Only findings that are safe to apply unread.</summary>
    Precise,

    /// <summary>For edited text, where mistakes are rare.</summary>
    Balanced,

    /// <summary>For learners' work, where mistakes are common.</summary>
    Thorough,
}
