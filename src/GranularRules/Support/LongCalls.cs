namespace GranularRules;

/// <summary>What a host, such as a notebook kernel, gives every long call without the caller passing it.</summary>
[Shared]
internal static class LongCalls
{
    /// <summary>
    /// Stops every long call, as the caller's own token would. A kernel sets a new one for each cell.
    /// </summary>
    public static CancellationToken Interrupt { get; set; }

    /// <summary>Makes a listener for a named task whose caller gave none. A kernel sets it to draw a bar.</summary>
    public static Func<string, IProgress<double>?>? Progress { get; set; }

    /// <summary>Throws once the caller has cancelled or the host has interrupted.</summary>
    public static void ThrowIfStopped(this CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        Interrupt.ThrowIfCancellationRequested();
    }

    /// <summary>One token for both, to hand to code outside the kit.</summary>
    public static CancellationToken Token(CancellationToken cancellation)
    {
        if (!Interrupt.CanBeCanceled)
            return cancellation;
        return cancellation.CanBeCanceled
            ? CancellationTokenSource.CreateLinkedTokenSource(cancellation, Interrupt).Token
            : Interrupt;
    }
}
