using Xunit.Abstractions;

namespace Kanwu.TestHost;

/// <summary>Leaves every option of xunit unset.</summary>
internal sealed class Defaults : ITestFrameworkDiscoveryOptions, ITestFrameworkExecutionOptions
{
    public TValue GetValue<TValue>(string name) => default!;

    public void SetValue<TValue>(string name, TValue value) => throw new NotSupportedException(name);
}
