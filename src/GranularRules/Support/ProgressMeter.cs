namespace GranularRules;

/// <summary>Turns finished steps, from any thread, into a rising share reported about a hundred times.</summary>
[Shared]
internal sealed class ProgressMeter(string task, long steps, IProgress<double>? progress) : IDisposable
{
    private readonly IProgress<double>? listener = progress ?? LongCalls.Progress?.Invoke(task);
    private readonly Lock gate = new();
    private long done;
    private int reported;

    /// <summary>A listener for the inner steps of a task that has its own meter.</summary>
    public static IProgress<double> Silent { get; } = new Deaf();

    public void Advance(long count = 1)
    {
        if (listener is not null)
            Report((int)Math.Min(99, 100.0 * Interlocked.Add(ref done, count) / Math.Max(1, steps)));
    }

    /// <summary>Reports 1, which ends a bar whether the task finished or failed.</summary>
    public void Dispose() => Report(100);

    private void Report(int percent)
    {
        if (percent <= Volatile.Read(ref reported))
            return;
        lock (gate)
        {
            if (percent <= reported)
                return;
            reported = percent;
            listener?.Report(percent / 100.0);
        }
    }

    private sealed class Deaf : IProgress<double>
    {
        public void Report(double value) { }
    }
}
