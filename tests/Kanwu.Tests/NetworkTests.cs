using Kanwu.Checking;
using Kanwu.Neural;
using Kanwu.Proposing;
using Kanwu.Ranking;
using Kanwu.Storage;
using Kanwu.Text;

namespace Kanwu.Tests;

public class NetworkTests
{
    [Fact]
    public void Managed_code_gives_the_scores_that_libtorch_gave()
    {
        var part = ModelFolder.Embedded.Open(NetworkShape.Part);
        var reader = new BlankReader(new ContextNetwork(part, CheckingModel.Default.Alphabet.Count));
        var probe = part.Array<ushort>().Span;
        var expected = part.Array<float>(probe.Length - 2);
        reader.Read(probe);
        Assert.True(expected.Span.ToArray().Max() - expected.Span.ToArray().Min() > 5);

        // The checker rounds weights and activations to bytes.
        for (var i = 1; i < probe.Length - 1; i++)
            Assert.Equal(expected[i - 1], reader.Score(i - 1, i + 1, probe[i]), tolerance: 0.25);
    }

    [Fact]
    public void A_reader_that_shares_states_scores_as_one_that_reads_afresh()
    {
        var model = CheckingModel.Default;
        var (random, ids) = (
            new Random(1),
            Sentences.Split("昨天下午我們在圖書館借了三本書，打算週末慢慢地讀完。", model.Alphabet).First().Ids
        );
        var (original, sharing, fresh) = (
            new BlankReader(model.Network),
            new BlankReader(model.Network),
            new BlankReader(model.Network)
        );
        original.Read(ids);
        for (var trial = 0; trial < 40; trial++)
        {
            var edit = new Edit(default, random.Next(1, ids.Length - 3), random.Next(3), ids[random.Next(1, 9)]);
            var edited = edit.Apply(ids);
            sharing.ReadEdited(edited, original, edit.Start, edit.Start + edit.Added);
            fresh.Read(edited);
            var at = random.Next(1, edited.Length - 1);
            Assert.Equal(fresh.Score(at - 1, at + 1, edited[at]), sharing.Score(at - 1, at + 1, edited[at]));
        }
    }

    [Fact]
    public void The_network_proposes_a_character_that_neither_sounds_nor_looks_like_the_written_one()
    {
        var model = CheckingModel.Default;
        var sentence = Sentences.Split("我們明天一起去圖窗館看書。", model.Alphabet).First();
        var mend = new Edit(EditType.Substitute, 9, 1, model.Alphabet.Fold('書'));
        Assert.Null(model.Channel.Find(sentence.Ids[mend.Start], mend.First));
        var (scored, reader) = (new ScoredSentence(model.CharacterModel), new BlankReader(model.Network));
        scored.Read(sentence.Ids);
        reader.Read(sentence.Ids);
        var proposer = new Proposer(model, scored);
        var wrongGuesses = proposer
            .Propose(sentence, Editable.In(sentence), SearchLimits.Wide)
            .FindAll(candidate => candidate.Edit != mend);
        List<Proposal> proposals = [];
        new NetworkProposer(model.Channel, reader, model.Alphabet.Count).Propose(sentence, wrongGuesses, proposals);
        Assert.Contains(proposals, candidate => candidate.Edit == mend);
    }

    [Fact]
    public void The_vectorised_product_equals_the_portable_one_and_plain_arithmetic()
    {
        const int Rows = 8,
            Columns = 96;
        var random = new Random(1);
        sbyte[] weights =
        [
            .. Enumerable.Range(0, Rows * Columns).Select(i => (sbyte)(i < Columns ? -127 : random.Next(-127, 128))),
        ];
        float[] ones = [.. Enumerable.Repeat(1f, Rows)];
        var matrix = new QuantisedMatrix(
            new PartWriter().Array<sbyte>(weights).Array<float>(ones).Array<float>(new float[Rows]).ToReader(),
            Rows,
            Columns
        );
        sbyte[] bytes = [.. Enumerable.Range(0, Columns).Select(i => (sbyte)(i < 8 ? -127 : random.Next(-127, 128)))];
        var products = new float[Rows];
        matrix.Apply([.. bytes.Select(value => (float)value)], products);
        for (var row = 0; row < Rows; row++)
        {
            var plain = Enumerable.Range(0, Columns).Sum(i => bytes[i] * weights[(row * Columns) + i]);
            Assert.Equal(plain, QuantisedMatrix.Dot(bytes, weights.AsSpan(row * Columns, Columns)));
            Assert.Equal(plain, products[row]);
        }
    }
}
