using System.Xml.Linq;
using Kanwu.Evaluation;

namespace Kanwu.Train.Papers.Comparison;

/// <summary>Draws the curves as SVG: a panel for each measure, and a legend.</summary>
internal static class TopNPlot
{
    private const int PanelWidth = 300;
    private const int Left = 48;
    private const int Right = 286;
    private const int Top = 36;
    private const int Bottom = 256;

    private static readonly XNamespace Svg = "http://www.w3.org/2000/svg";

    /// <summary>Okabe and Ito's colours, which stay apart for colour-blind readers, and dashes for print.</summary>
    private static readonly (string Colour, string Dashes)[] Pens =
    [
        ("#0072b2", "none"),
        ("#009e73", "none"),
        ("#d55e00", "6 3"),
        ("#cc79a7", "2 3"),
        ("#e69f00", "8 3 2 3"),
    ];

    private static readonly (string Title, Func<CharacterScore, Ratio> Measure)[] Panels =
    [
        ("Precision", score => score.DetectionPrecision),
        ("Detection", score => score.DetectionRecall),
        ("Correction", score => score.CorrectionRecall),
    ];

    public static string Draw(IReadOnlyList<Curve> curves)
    {
        var plot = Element(
            "svg",
            ("viewBox", $"0 0 {Panels.Length * PanelWidth} 335"),
            ("font-family", "sans-serif"),
            ("font-size", 12),
            ("fill", "#222")
        );
        plot.Add(Element("rect", ("width", "100%"), ("height", "100%"), ("fill", "white")));
        plot.Add(Panels.Select((panel, index) => Panel(index, panel.Title, panel.Measure, curves)));
        foreach (var (index, curve) in curves.Index())
            plot.Add(
                Line(Pens[index], [(60 + (165 * index), 316), (92 + (165 * index), 316)]),
                Text(98 + (165 * index), 320, "start", curve.Label)
            );
        return plot.ToString().ReplaceLineEndings("\n") + "\n";
    }

    private static XElement Panel(
        int index,
        string title,
        Func<CharacterScore, Ratio> measure,
        IReadOnlyList<Curve> curves
    )
    {
        var series = curves.Select(curve => Array.ConvertAll(curve.Scores, score => measure(score).Value)).ToList();
        var panel = Element("g", ("transform", $"translate({index * PanelWidth} 0)"));
        var tenths = Math.Max(1, (int)Math.Ceiling(10 * series.Max(values => values.Max())));
        panel.Add(
            Text((Left + Right) / 2, 20, "middle", title),
            Text((Left + Right) / 2, Bottom + 36, "middle", "Top N of each confusion set")
        );
        for (var tenth = 0; tenth <= tenths; tenth++)
        {
            var y = Y(tenth / 10.0);
            panel.Add(
                Line(("#ddd", "none"), [(Left, y), (Right, y)], width: 1),
                Text(Left - 6, y + 4, "end", $"{10 * tenth}%")
            );
        }

        for (var n = 1; n <= TopNExperiment.LargestN; n++)
            panel.Add(Text(X(n), Bottom + 17, "middle", $"{n}"));
        panel.Add(series.Select((values, pen) => Line(Pens[pen], values.Select((value, i) => (X(i + 1), Y(value))))));
        return panel;

        static double X(int n) => Left + ((n - 1.0) * (Right - Left) / (TopNExperiment.LargestN - 1));
        double Y(double value) => Bottom - (value * 10 / tenths * (Bottom - Top));
    }

    private static XElement Line(
        (string Colour, string Dashes) pen,
        IEnumerable<(double X, double Y)> points,
        int width = 2
    ) =>
        Element(
            "polyline",
            ("points", string.Join(' ', points.Select(point => $"{point.X:0.#},{point.Y:0.#}"))),
            ("fill", "none"),
            ("stroke", pen.Colour),
            ("stroke-width", width),
            ("stroke-dasharray", pen.Dashes)
        );

    private static XElement Text(double x, double y, string anchor, string text)
    {
        var element = Element("text", ("x", Math.Round(x, 1)), ("y", Math.Round(y, 1)), ("text-anchor", anchor));
        element.Value = text;
        return element;
    }

    private static XElement Element(string name, params (string Name, object Value)[] attributes) =>
        new(Svg + name, attributes.Select(attribute => new XAttribute(attribute.Name, attribute.Value)));
}
