using Kanwu.Checking;
using Kanwu.LanguageModels;
using Kanwu.Storage;
using Kanwu.Text;

namespace Kanwu.Papers.Confusions;

/// <summary>
/// Orders confusion sets. Liu et al. counted web pages with each misspelling; the error model stands for those counts.
/// </summary>
internal static class ConfusionRanking
{
    public static PartWriter Pack(CheckingModel model, Func<ushort, Likeness, IEnumerable<ushort>> membersOf)
    {
        var size = model.Alphabet.Count;
        var confusions = Enumerable.Range(0, size).Select(_ => new List<(ushort Other, double Rate)>()).ToArray();
        for (var written = Alphabet.FirstHan; written < size; written++)
        {
            foreach (var confusion in model.Channel.MeantBy(written))
            {
                // Ids are in order of frequency, so Zipf's law gives how often the character is meant.
                var rate = Math.Exp(-Cost.Nats(confusion.Cost)) / (confusion.Intended + 100);
                confusions[written].Add((confusion.Intended, rate));
                confusions[confusion.Intended].Add((written, rate));
            }
        }

        return new PartWriter().Rows(Enumerable.Range(0, size).SelectMany(id => Ranked((ushort)id)));

        IEnumerable<ushort[]> Ranked(ushort character)
        {
            var rates = confusions[character]
                .AggregateBy(pair => pair.Other, 0.0, (sum, pair) => sum + pair.Rate)
                .ToDictionary();
            return ConfusionSets.AllKinds.Select(kind =>
                membersOf(character, kind)
                    .Where(member => member != character)
                    .Distinct()
                    .OrderByDescending(rates.GetValueOrDefault)
                    .ThenBy(member => member)
                    .ToArray()
            );
        }
    }
}
