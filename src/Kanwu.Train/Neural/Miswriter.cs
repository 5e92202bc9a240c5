using Kanwu.Errors;
using Kanwu.LanguageModels;
using Kanwu.Text;

namespace Kanwu.Train.Neural;

/// <summary>The error model with its rates raised, which shows the network what a careless writer put in each blank.</summary>
internal sealed class Miswriter
{
    private const double Carelessness = 30;
    private const double MostWrong = 0.7;
    private const float Impossible = -30;

    private readonly List<(int Written, double Chance)>[] slips;
    private readonly List<(int Intended, float LogChance)>[] sources;

    public Miswriter(Channel channel, int alphabetSize)
    {
        slips = [.. Enumerable.Range(0, alphabetSize).Select(_ => new List<(int, double)>())];
        sources = [.. Enumerable.Range(0, alphabetSize).Select(_ => new List<(int, float)>())];
        for (var written = Alphabet.FirstHan; written < alphabetSize; written++)
        {
            foreach (var confusion in channel.MeantBy(written))
                slips[confusion.Intended].Add((written, Carelessness * Math.Exp(-Cost.Nats(confusion.Cost))));
        }

        for (var intended = 0; intended < alphabetSize; intended++)
        {
            var scale = Math.Min(1, MostWrong / slips[intended].Sum(slip => slip.Chance));
            slips[intended] = slips[intended].ConvertAll(slip => (slip.Written, slip.Chance * scale));
            slips[intended].Insert(0, (intended, 1 - slips[intended].Sum(slip => slip.Chance)));
            foreach (var (written, chance) in slips[intended])
                sources[written].Add((intended, (float)Math.Log(chance)));
        }
    }

    /// <summary>Draws a written character for each target, and gives a row of log P(written | choice) over the choices.</summary>
    public float[] LogChances(long[] targets, long[] choices, Random random)
    {
        var columns = new int[slips.Length];
        Array.Fill(columns, -1);
        foreach (var (column, id) in choices.Index())
            columns[id] = column;
        var rows = new float[targets.Length * choices.Length];
        Array.Fill(rows, Impossible);
        foreach (var (row, target) in targets.Index())
        {
            var draw = random.NextDouble();
            var written = slips[target][Math.Max(0, slips[target].FindIndex(slip => (draw -= slip.Chance) <= 0))].Written;
            foreach (var (intended, logChance) in sources[written])
            {
                if (columns[intended] >= 0)
                    rows[(row * choices.Length) + columns[intended]] = logChance;
            }
        }

        return rows;
    }
}
