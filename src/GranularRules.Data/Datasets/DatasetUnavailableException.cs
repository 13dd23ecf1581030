namespace GranularRules.Data;

/// <summary>
/// A real data set is absent, altered or cannot be downloaded. The message says which, and how to get the data.
/// </summary>
public sealed class DatasetUnavailableException : IOException
{
    internal DatasetUnavailableException(string message, Exception? cause = null)
        : base(message, cause) { }
}
