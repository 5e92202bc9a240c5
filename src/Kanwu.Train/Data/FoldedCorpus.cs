using System.Runtime.InteropServices;
using Kanwu.Storage;
using Kanwu.Text;

namespace Kanwu.Train.Data;

/// <summary>
/// Folds the corpus to streams of ids, in which one boundary stands between sentences and at each end.
/// </summary>
/// <param name="alphabet">The alphabet to fold to.</param>
/// <param name="cacheFolder">Where the streams are kept between runs, if anywhere.</param>
internal sealed class FoldedCorpus(Alphabet alphabet, string? cacheFolder)
{
    public ushort[] Read(CorpusSource source)
    {
        if (cacheFolder is null)
            return Fold(source.Paragraphs());
        var file = new FileInfo(source.Path);
        var fingerprint = Hash(alphabet.Fold([.. Enumerable.Range(0, char.MaxValue).Select(c => (char)c)]));
        var path = Path.Combine(
            cacheFolder,
            $"{source.Name}.{fingerprint ^ (ulong)file.Length ^ (ulong)file.LastWriteTimeUtc.Ticks:x}.ids"
        );
        if (File.Exists(path))
            return MemoryMarshal.Cast<byte, ushort>(File.ReadAllBytes(path)).ToArray();
        var stream = Fold(source.Paragraphs());
        Directory.CreateDirectory(cacheFolder);
        WholeFile.Write(path, MemoryMarshal.AsBytes(stream.AsSpan()));
        return stream;
    }

    /// <summary>Folds paragraphs, keeping one copy of each sentence: boilerplate would pass for language.</summary>
    public ushort[] Fold(IEnumerable<string> paragraphs)
    {
        List<ushort> stream = [Alphabet.Boundary];
        HashSet<ulong> seen = [];
        foreach (var sentence in paragraphs.SelectMany(paragraph => Sentences.Split(paragraph, alphabet)))
        {
            if (!sentence.Ids.Contains(Alphabet.Foreign) && seen.Add(Hash(sentence.Ids)))
                stream.AddRange(sentence.Ids.AsSpan(1));
        }

        return [.. stream];
    }

    /// <summary>Each sentence of a stream, with its closing boundary and without its opening one.</summary>
    public static IEnumerable<ArraySegment<ushort>> SentencesOf(ushort[] stream)
    {
        var start = 1;
        while (start < stream.Length)
        {
            var end = Array.IndexOf(stream, Alphabet.Boundary, start) + 1;
            yield return new ArraySegment<ushort>(stream, start, end - start);
            start = end;
        }
    }

    public static ulong Hash(ReadOnlySpan<ushort> ids)
    {
        var hash = 0UL;
        foreach (var id in ids)
            hash = (hash ^ (hash >> 29) ^ (id + 1UL)) * 0x9E3779B97F4A7C15;
        return hash;
    }
}
