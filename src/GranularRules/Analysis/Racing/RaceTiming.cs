using MathNet.Numerics.Statistics;

namespace GranularRules;

/// <summary>One miner's times at one setting.</summary>
public sealed class RaceTiming
{
    internal RaceTiming(Mmer mmer, string miner, Thresholds thresholds, int rules, double[] times, double[] ofFirst)
    {
        Mmer = mmer;
        Miner = miner;
        Thresholds = thresholds;
        Rules = rules;
        Repeats = times.Length;
        MedianMs = times.Median();
        FastestMs = times.Min();
        SlowestMs = times.Max();
        Speedup = ofFirst.Median() / MedianMs;
    }

    /// <summary>The miner's name.</summary>
    public string Miner { get; }

    /// <summary>The setting.</summary>
    public Thresholds Thresholds { get; }

    /// <summary>The number of rules, on which all the miners agree.</summary>
    public int Rules { get; }

    /// <summary>The median time of a whole run, in milliseconds.</summary>
    public double MedianMs { get; }

    /// <summary>The least time, in milliseconds.</summary>
    public double FastestMs { get; }

    /// <summary>The greatest time, in milliseconds.</summary>
    public double SlowestMs { get; }

    /// <summary>The first miner's median time over this one's. Above 1, this one is faster.</summary>
    public double Speedup { get; }

    /// <summary>Whether the data is generated or made up.</summary>
    public bool IsSynthetic => Mmer.IsSynthetic;

    [Shared]
    internal Mmer Mmer { get; }

    [Shared]
    internal int Repeats { get; }
}
