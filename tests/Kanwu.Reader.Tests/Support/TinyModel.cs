using System.Runtime.InteropServices;
using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using Kanwu.Checking;
using Kanwu.Ranking;
using Kanwu.Reader.Engine;
using Kanwu.Reader.Installing;
using Kanwu.Reader.Pretrained;
using Kanwu.Storage;
using Kanwu.Text;

namespace Kanwu.Reader.Tests.Support;

/// <summary>A model of BERT's design with a few thousand random weights, laid out as on the hub.</summary>
internal sealed class TinyModel
{
    private const int Characters = 600;
    private const string Question = "我们_了。";

    private readonly Random random;

    public TinyModel(int seed = 1)
    {
        random = new Random(seed);
        var alphabet = CheckingModel.Default.Alphabet;
        var characters = Enumerable.Range(Alphabet.FirstHan, Characters).Select(id => alphabet.Character((ushort)id));
        Entries = [.. Vocabulary.Specials, "，", "。", .. characters.Select(character => character.ToString())];
        Shape = new BertShape(4, 16, 2, 32, Entries.Length, Entries.Length, 512);
        Draw("bert.embeddings.word_embeddings.weight", Shape.Tokens, Shape.Width);
        Draw("bert.embeddings.position_embeddings.weight", Shape.Positions, Shape.Width);
        Draw("bert.embeddings.token_type_embeddings.weight", 2, Shape.Width);
        Draw("cls.predictions.bias", Shape.Tokens);
        foreach (var dense in Shape.Matrices)
        {
            foreach (var source in dense.Sources)
            {
                Draw($"{source}.weight", dense.Outputs / dense.Sources.Length, dense.Inputs);
                Draw($"{source}.bias", dense.Outputs / dense.Sources.Length);
            }
        }

        foreach (var norm in Shape.Norms)
        {
            Tensors[$"{norm}.gamma"] = ([Shape.Width], Array.ConvertAll(Numbers(Shape.Width), number => 1 + number));
            Draw($"{norm}.beta", Shape.Width);
        }
    }

    public static TinyModel Usual { get; } = new();

    public string[] Entries { get; }

    public BertShape Shape { get; }

    public Dictionary<string, (int[] Shape, float[] Numbers)> Tensors { get; } = [];

    public Dictionary<string, byte[]> Files =>
        new()
        {
            [Conversion.VocabularyFile] = Encoding.UTF8.GetBytes(string.Join('\n', Entries) + "\n"),
            [Conversion.ModelFile] = SafeTensorsFile(),
        };

    /// <summary>Pins these very files, with a known answer from <see cref="PlainBert"/>.</summary>
    public Edition Edition
    {
        get
        {
            var scores = new PlainBert(this).Predict(Question);
            (char, float)[] best =
            [
                .. scores
                    .Index()
                    .Skip(6)
                    .OrderByDescending(entry => entry.Item)
                    .Take(5)
                    .Select(entry => (Entries[entry.Index][0], entry.Item)),
            ];
            HubFile[] files = [.. Files.Select(file => new HubFile(file.Key, file.Value.Length, Sha256(file.Value)))];
            return new Edition("tests/tiny", "first", files, Shape, new KnownAnswer(Question, best));
        }
    }

    public string WriteTo(TemporaryFolder folder, string name = "hub")
    {
        foreach (var (file, bytes) in Files)
            folder.Write($"{name}/{file}", bytes);
        return folder[name];
    }

    public Weights ConvertInto(TemporaryFolder folder)
    {
        var hub = WriteTo(folder);
        Conversion.Convert(file => Path.Combine(hub, file), Shape).Save(folder["reader"], Weights.Part);
        return new Weights(folder["reader"]);
    }

    /// <summary>Random adapters and heads, which doubt much of any text.</summary>
    public Tagger RandomTagger(int seed)
    {
        var (part, source) = (new PartWriter(), new Random(seed));
        var adapters = Tagger
            .Adapted(Shape)
            .SelectMany(dense => new[] { dense.Inputs * Tagger.Rank, Tagger.Rank * dense.Outputs });
        foreach (var count in adapters)
            part.Array<Half>(Small(count));
        foreach (var states in new[] { Tagger.LowerHeadStates, Tagger.UpperHeadStates })
        {
            part.Array<Half>(Small(states * Shape.Width * Tagger.HeadWidth)).Array<Half>(Small(Tagger.HeadWidth));
            part.Array<Half>(Small(Tagger.HeadWidth * (int)Tag.Count)).Array<Half>(Halves.Narrow([0, -3, -3, -4, -3]));
        }

        return new Tagger(part.ToReader(), Shape);

        Half[] Small(int count) =>
            [.. Enumerable.Range(0, count).Select(_ => (Half)((source.NextSingle() - 0.5f) / 2))];
    }

    /// <summary>A forest of one split: it accepts an edit if one feature passes a value.</summary>
    public static Sieve Accepting(Ranking.ReaderFeature feature, float above)
    {
        TreeNode[] nodes = [new(above, (ushort)feature, 1), new(-5, 0, 0), new(3, 0, 0)];
        return Sieve.Read(new PartWriter().Array<int>([0]).Array<TreeNode>(nodes).Value(-4f).ToReader());
    }

    private static string Sha256(byte[] bytes) => Convert.ToHexStringLower(SHA256.HashData(bytes));

    private float[] Numbers(int count) => [.. Enumerable.Range(0, count).Select(_ => random.NextSingle() - 0.5f)];

    private void Draw(string name, params int[] shape) =>
        Tensors[name] = (shape, Numbers(shape.Aggregate((a, b) => a * b)));

    private byte[] SafeTensorsFile()
    {
        var (index, data) = (new Dictionary<string, object>(), new List<byte>());
        foreach (var (name, (shape, numbers)) in Tensors)
        {
            var start = data.Count;
            data.AddRange(MemoryMarshal.AsBytes(numbers.AsSpan()));
            index[name] = new
            {
                dtype = "F32",
                shape,
                data_offsets = new[] { start, data.Count },
            };
        }

        var json = JsonSerializer.SerializeToUtf8Bytes(index);
        return [.. BitConverter.GetBytes((long)json.Length), .. json, .. data];
    }
}
