using Kanwu.Checking;
using Kanwu.Neural;
using Kanwu.Storage;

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
    public void The_vectorised_product_equals_the_portable_one_and_plain_arithmetic()
    {
        const int Rows = 8, Columns = 96;
        var random = new Random(1);
        sbyte[] weights = [.. Enumerable.Range(0, Rows * Columns).Select(i => (sbyte)(i < Columns ? -127 : random.Next(-127, 128)))];
        float[] ones = [.. Enumerable.Repeat(1f, Rows)];
        var matrix = new QuantisedMatrix(new PartWriter().Array<sbyte>(weights).Array<float>(ones).Array<float>(new float[Rows]).ToReader(), Rows, Columns);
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
