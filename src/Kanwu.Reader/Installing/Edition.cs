using System.Security.Cryptography;
using Kanwu.Reader.Pretrained;

namespace Kanwu.Reader.Installing;

/// <summary>One of the model's files on the hub.</summary>
internal sealed record HubFile(string Name, long Length, string Sha256)
{
    public async Task<bool> IsAtAsync(string path, CancellationToken cancellationToken)
    {
        if (!File.Exists(path))
            return false;
        await using var file = File.OpenRead(path);
        return file.Length == Length
            && Convert.ToHexStringLower(await SHA256.HashDataAsync(file, cancellationToken)) == Sha256;
    }
}

/// <summary>A revision of a pretrained model, and how to know it.</summary>
internal sealed record Edition(string Repository, string Revision, HubFile[] Files, BertShape Shape, KnownAnswer Answer)
{
    /// <summary>The model that the shipped tagger was trained on.</summary>
    public static Edition Pinned { get; } =
        new(
            "google-bert/bert-base-chinese",
            "8f23c25b06e129b6c986331a13d8d025a92cf0ea",
            [
                new(
                    Conversion.VocabularyFile,
                    109_540,
                    "45bbac6b341c319adc98a532532882e91a9cefc0329aa57bac9ae761c27b291c"
                ),
                new(
                    Conversion.ModelFile,
                    411_553_788,
                    "3404a1ffd8da507042e8161013ba2a4fc49858b4e3f8fbf5ce5724f94883aec3"
                ),
            ],
            BertShape.BaseChinese,
            new KnownAnswer("周末我常和朋友去_上散步。", [('街', -0.85f), ('山', -0.86f), ('路', -3.15f)])
        );

    public long Length => Files.Sum(file => file.Length);
}
