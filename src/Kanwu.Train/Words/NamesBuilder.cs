using Kanwu.Checking;
using Kanwu.Storage;
using Kanwu.Text;
using Kanwu.Train.Data;
using Kanwu.Words;

namespace Kanwu.Train.Words;

/// <summary>Counts which characters serve as surnames, in given names and in foreign names.</summary>
internal static class NamesBuilder
{
    public static PartWriter Build(DataFolder data, CheckingModel model)
    {
        var shares = LexiconBuilder.CharacterShares(model);
        var surnames = Odds(DataFolder.Counts(data["lists/surnames.tsv"]).Where(name => name.Word.Length == 1));
        var people = TextFile
            .Lines(data["lists/personal-names.txt"])
            .Select(name => (Word: name, Count: 1L))
            .Concat(DataFolder.Counts(data["lists/terms-people.txt"]).Select(name => (name.Word, Count: 4L)))
            .Concat(data.Jieba().Where(word => word.Tag == "nr").Select(name => (name.Word, Count: 2L)));
        var given = Odds(people.Where(name => name.Word.Length == 3).Select(name => (name.Word[1..], name.Count)));
        var foreign = Odds(TextFile.Lines(data["lists/transliterated-names.txt"]).Select(name => (name, 1L)));
        return new PartWriter().Array<NameOdds>([
            .. surnames.Zip(given, foreign).Select(odds => new NameOdds(odds.First, odds.Second, odds.Third)),
        ]);

        sbyte[] Odds(IEnumerable<(string Word, long Count)> names)
        {
            var counts = new double[shares.Length];
            foreach (var (name, count) in names)
            {
                foreach (var id in model.Alphabet.Fold(name).Where(Alphabet.IsHan))
                    counts[id] += count;
            }

            var total = counts.Sum();
            return
            [
                .. counts.Zip(shares, (count, share) =>
                    (sbyte)Math.Round(Names.PerNat * Math.Log(0.01 + (count / total / (share + 1e-5))))
                ),
            ];
        }
    }
}
