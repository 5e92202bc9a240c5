using System.Globalization;

namespace Kanwu.Train.Ranking;

/// <summary>Findings of about one confidence, and the share of them that were right.</summary>
internal readonly record struct ReliabilityBin(double Confidence, double Right, int Findings);

/// <summary>Draws confidence against how often findings were right.</summary>
internal static class ReliabilityPlot
{
    private const int Size = 300;
    private const int Left = 56;
    private const int Top = 16;

    public static ReliabilityBin[] Bins(IEnumerable<Trial> trials) =>
        [
            .. from trial in trials
            where trial.Line.Written.Length == trial.Line.Corrected.Length
            from finding in trial.Findings
            let confidence = finding.Suggestions[0].Confidence
            group (Confidence: confidence, Right: trial.IsRight(finding) ? 1.0 : 0) by Math.Min(
                9,
                (int)(confidence * 10)
            ) into bin
            orderby bin.Key
            select new ReliabilityBin(bin.Average(one => one.Confidence), bin.Average(one => one.Right), bin.Count()),
        ];

    public static string Svg(ReliabilityBin[] bins)
    {
        var grid = Enumerable
            .Range(0, 6)
            .Select(tick => tick / 5.0)
            .Select(at =>
                string.Create(
                    CultureInfo.InvariantCulture,
                    $"""
                    <path d="M{X(at)} {Y(0)}V{Y(1)}M{X(0)} {Y(at)}H{X(1)}" stroke="#e4e4e4"/>
                    <text x="{X(at)}" y="{Y(0) + 17}">{at:0.0}</text><text x="{Left - 17}" y="{Y(at)
                        + 4}">{at:0.0}</text>
                    """
                )
            );
        var points = bins.Select(bin =>
            $"""<circle cx="{X(bin.Confidence)}" cy="{Y(bin.Right)}" r="4" fill="#b3261e">"""
            + $"""<title>{bin.Findings} findings</title></circle>"""
        );
        return $"""
            <svg xmlns="http://www.w3.org/2000/svg" width="376" height="360"
              font-family="sans-serif" font-size="12" text-anchor="middle" role="img">
            <title>Share of findings that were right, against their confidence</title>
            <rect width="100%" height="100%" fill="#fff"/>
            {string.Join('\n', grid)}
            <path d="M{X(0)} {Y(0)}L{X(1)} {Y(1)}" stroke="#888" stroke-dasharray="4"/>
            <polyline points="{string.Join(
                ' ',
                bins.Select(bin => $"{X(bin.Confidence)},{Y(bin.Right)}")
            )}" fill="none" stroke="#b3261e" stroke-width="2"/>
            {string.Join('\n', points)}
            <text x="{X(0.5)}" y="{Y(0) + 36}">Confidence</text>
            <text transform="translate(16 {Y(0.5)}) rotate(-90)">Share that were right</text>
            </svg>

            """;
    }

    private static int X(double share) => Left + (int)Math.Round(share * Size);

    private static int Y(double share) => Top + (int)Math.Round((1 - share) * Size);
}
