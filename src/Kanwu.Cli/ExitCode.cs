namespace Kanwu.Cli;

internal static class ExitCode
{
    public const int Success = 0;
    public const int Findings = 1;
    public const int Failure = 2;
}
