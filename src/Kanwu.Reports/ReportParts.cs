namespace Kanwu.Reports;

/// <summary>How much of a class report a page holds.</summary>
internal enum ReportParts
{
    All,

    /// <summary>The marked essays alone, to hand back.</summary>
    Essays,

    /// <summary>The practice sheet and its answers, which name nobody.</summary>
    Practice,
}
