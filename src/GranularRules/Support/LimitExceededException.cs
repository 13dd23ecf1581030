namespace GranularRules;

/// <summary>The work would pass a stated limit. The message names the limit and the remedy.</summary>
public sealed class LimitExceededException : Exception
{
    [Shared]
    internal LimitExceededException(string message)
        : base(message) { }
}
