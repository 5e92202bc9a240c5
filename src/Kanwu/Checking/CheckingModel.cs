using Kanwu.Storage;

namespace Kanwu.Checking;

/// <summary>The parts of a model, read in place.</summary>
internal sealed class CheckingModel(ModelFolder folder)
{
    public static CheckingModel Default { get; } = new(ModelFolder.Embedded);

    public ModelFolder Folder => folder;
}
