namespace Kanwu.Scripts;

internal enum Script
{
    Traditional,
    Simplified,
}
