using System.Text;
using CsCheck;
using Kanwu.Server.Lsp;

namespace Kanwu.Server.Tests.Lsp;

public sealed class PropertyTests
{
    private const string Seed = "0N0XIzNsQ0O2";

    private static readonly Gen<string> Piece = Gen.OneOf("a", "é", "措", "因", "該", "😀", "。", "\n", "\r\n");

    [Theory]
    [InlineData("utf-8", 1)]
    [InlineData("utf-16", 2)]
    [InlineData("utf-32", 4)]
    public void A_position_counts_its_encodings_units_and_leads_back_to_its_offset(string encoding, int unitBytes) =>
        Gen.Select(Piece.Array[0, 12], Piece.Array[0, 4])
            .Sample(
                (before, after) =>
                {
                    var head = string.Concat(before);
                    var positions = new PositionMap(head + string.Concat(after), encoding);
                    var lines = head.Split('\n');
                    var expected = new Position(
                        lines.Length - 1,
                        Encoding.GetEncoding(encoding).GetByteCount(lines[^1]) / unitBytes
                    );
                    Assert.Equal(expected, positions.PositionOf(head.Length));
                    Assert.Equal(head.Length, positions.OffsetOf(expected));
                },
                seed: Seed,
                threads: 1
            );

    [Theory]
    [InlineData(0, 99, 2)]
    [InlineData(9, 0, 5)]
    [InlineData(-1, -1, 0)]
    public void A_position_outside_the_text_means_the_nearest_end(int line, int column, int offset) =>
        Assert.Equal(offset, new PositionMap("我們\r\n好", "utf-16").OffsetOf(new Position(line, column)));

    [Fact]
    public void Rechecking_what_changed_finds_the_same_as_checking_it_all() =>
        Gen.Select(Piece.Array[0, 900], Gen.Select(Gen.Int[0, 2000], Gen.Int[0, 5], Piece.Array[0, 3]).Array[1, 6])
            .Sample(
                (pieces, edits) =>
                {
                    var checker = new TeacherMethod().Checker;
                    var text = string.Concat(pieces);
                    IncrementalMethod? method = null;
                    foreach (var (place, removed, added) in edits)
                    {
                        var start = place % (text.Length + 1);
                        text = text.Remove(start, Math.Min(removed, text.Length - start))
                            .Insert(start, string.Concat(added));
                        method = new IncrementalMethod(checker, settings: checker, method);
                        Assert.Equal(checker.Check(text), method.Checker.Check(text));
                    }
                },
                seed: Seed,
                threads: 1
            );
}
