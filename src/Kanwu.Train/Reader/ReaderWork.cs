using Kanwu.Reader.Pretrained;
using Kanwu.Storage;
using Kanwu.Train.Data;

namespace Kanwu.Train.Reader;

/// <summary>What the reader's training keeps in the work folder.</summary>
internal static class ReaderWork
{
    /// <summary>The pretrained model, converted from the hub's files on first use.</summary>
    public static Weights Pretrained(string hubFolder, string work)
    {
        if (!File.Exists(Path.Combine(work, PartFormat.FileName(Weights.Part))))
        {
            Progress.Report("converting the pretrained model");
            Conversion.Convert(file => Path.Combine(hubFolder, file), BertShape.BaseChinese).Save(work, Weights.Part);
        }

        return new Weights(work);
    }
}
