using Kanwu.Papers.Running;

namespace Kanwu.Papers;

/// <summary>A published method as <c>kanwu methods</c> lists it, and how to build it.</summary>
internal sealed record MethodDescription(
    string Name,
    string Summary,
    IReadOnlyList<Setting> Settings,
    Func<PaperModel, Settings, ICorrector> Create
);
