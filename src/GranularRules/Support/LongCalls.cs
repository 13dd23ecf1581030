using System.Runtime.CompilerServices;

namespace GranularRules;

/// <summary>What a host, such as a notebook kernel, gives every long call without the caller passing it.</summary>
/// <remarks>
/// <see cref="Obey"/> is the one door for an interrupt. Our kernel opens it while a cell runs, so that the stop button
/// stops <c>movies.Discover()</c>, which was given no token. No other program opens it, and then a call stops for its
/// own token alone.
/// </remarks>
[Shared]
internal static class LongCalls
{
    // A notebook may run on its own build of the library, beside the kernel's copy. All copies find this one box.
    private const string BoxName = "GranularRules.Interrupt";
    private static readonly StrongBox<CancellationToken> Interrupt = FindBox();

    /// <summary>Makes a listener for a named task whose caller gave none. A kernel sets it to draw a bar.</summary>
    public static Func<string, IProgress<double>?>? Progress { get; set; }

    /// <summary>Until the result is disposed, this token stops every long call, as the caller's own would.</summary>
    public static IDisposable Obey(CancellationToken interrupt)
    {
        Interrupt.Value = interrupt;
        return new Closer();
    }

    /// <summary>Throws once the caller has cancelled or the host has interrupted.</summary>
    public static void ThrowIfStopped(this CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        Interrupt.Value.ThrowIfCancellationRequested();
    }

    /// <summary>One token for both, to hand to code outside the kit.</summary>
    public static CancellationToken Token(CancellationToken cancellation)
    {
        var interrupt = Interrupt.Value;
        if (!interrupt.CanBeCanceled)
            return cancellation;
        return cancellation.CanBeCanceled
            ? CancellationTokenSource.CreateLinkedTokenSource(cancellation, interrupt).Token
            : interrupt;
    }

    private static StrongBox<CancellationToken> FindBox()
    {
        var box = AppContext.GetData(BoxName) as StrongBox<CancellationToken> ?? new();
        AppContext.SetData(BoxName, box);
        return box;
    }

    private sealed class Closer : IDisposable
    {
        public void Dispose() => Interrupt.Value = default;
    }
}
