using System.Runtime.ExceptionServices;

namespace GranularRules;

/// <summary>Parallel loops that throw what their body threw, not an <see cref="AggregateException"/>.</summary>
[Microsoft.CodeAnalysis.Embedded]
internal static class Threads
{
    public static void For(int count, int threads, Action<int> body, CancellationToken cancellation)
    {
        var next = -1;
        void Work(int thread)
        {
            while (Interlocked.Increment(ref next) is var i && i < count)
            {
                cancellation.ThrowIfStopped();
                body(i);
            }
        }

        try
        {
            if (Math.Min(count, threads) > 1)
                Parallel.For(0, Math.Min(count, threads), Work);
            else
                Work(0);
        }
        catch (AggregateException errors)
        {
            ExceptionDispatchInfo.Throw(errors.InnerExceptions.MinBy(error => error is OperationCanceledException)!);
        }
    }

    /// <summary>Calls <paramref name="body"/> with the start and end of each slice of 0..count.</summary>
    public static void ForSlices(int count, int threads, Action<int, int> body, CancellationToken cancellation)
    {
        const int Slice = 2048;
        For((count + Slice - 1) / Slice, threads, i => body(i * Slice, Math.Min(count, (i + 1) * Slice)), cancellation);
    }
}
