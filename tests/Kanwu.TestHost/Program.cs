using System.Reflection;
using Kanwu.TestHost;
using Xunit.Sdk;

if (args is [])
{
    Console.Error.WriteLine("usage: Kanwu.TestHost ASSEMBLY...");
    return 2;
}

var succeeded = true;
foreach (var assembly in args)
{
    using var tally = new Tally();
    using var framework = new XunitTestFramework(new NullMessageSink());
    framework.GetExecutor(new AssemblyName(assembly)).RunAll(tally, new Defaults(), new Defaults());
    succeeded &= tally.AwaitVerdict(assembly);
}

return succeeded ? 0 : 1;
