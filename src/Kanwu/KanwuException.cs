namespace Kanwu;

/// <summary>Input that Kanwu cannot use. The message is one line that names the cause, fit to show to a user.</summary>
/// <param name="message">The cause.</param>
/// <param name="innerException">The failure that revealed it, if any.</param>
public class KanwuException(string message, Exception? innerException = null) : Exception(message, innerException);
