namespace GranularRules.Testing;

/// <summary>Hears progress on the thread that reports it, unlike <see cref="Progress{T}"/>.</summary>
internal sealed class Listener(Action<double> report) : IProgress<double>
{
    public void Report(double value) => report(value);
}
