using System.Buffers;
using System.Runtime.CompilerServices;

namespace GranularRules;

/// <summary>What is known of a pair before any draw.</summary>
internal readonly record struct PairFigures(int Links, double Observed, double Expected, double R);

/// <summary>How r is worked out while one side, called its own, is dealt out again and the other stays.</summary>
/// <remarks>
/// Each granule of the other side gives every own object a number, such as its links into that granule. A draw never
/// changes those numbers. It changes only which own granules they are added to, and r follows from the sums.
/// </remarks>
internal abstract class Statistic(TestedSide own, TestedSide other)
{
    public TestedSide Own { get; } = own;

    public TestedSide Other { get; } = other;

    /// <summary>How many granules of the other side fit in one <see cref="Strip"/>.</summary>
    public abstract int Columns { get; }

    /// <summary>σ0², which the links' own noise adds to the variance of r in the draws of both sides.</summary>
    public abstract double Noise();

    /// <summary>The exact figures of every own granule with one granule of the other side.</summary>
    public abstract PairFigures[] Measure(int with);

    /// <summary>Writes each own object's numbers for one granule of the other side.</summary>
    public abstract void Fill(Strip strip, int column, int with);

    /// <summary>What an own granule with degree a in a block adds to the margin that r needs.</summary>
    public abstract double Margin(double a, double blockDegree);

    /// <summary>Turns one own granule's sums into its r with the granules from <paramref name="first"/> on.</summary>
    public abstract void Correlate(ReadOnlySpan<float> sums, double margin, int first, Span<float> r);

    /// <summary>How far a pair's observed figure lies from its expected one at a given r.</summary>
    public abstract double GapAt(double r, int granule, int with, int links);

    /// <summary>For every own granule, the sum over its links into a granule of the other side.</summary>
    protected double[] SumsInto(int with, double[]? values)
    {
        using var amounts = AmountsInto(with, values);
        return Own.ByGranule(amounts.Memory.Span);
    }

    /// <summary>For every own object, the sum over its links into a granule of the other side.</summary>
    /// <param name="with">The other side's granule.</param>
    /// <param name="values">A value for each link as the other side lists them, or null to count links.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    protected IMemoryOwner<double> AmountsInto(int with, double[]? values)
    {
        var owner = MemoryPool<double>.Shared.Rent(Own.Degrees.Length);
        var amounts = owner.Memory.Span;
        amounts.Clear();
        foreach (var profile in Other.ProfilesOf[with])
            AddLinks(Other.Profiles.Members[profile], values, 1, amounts);
        return owner;
    }

    /// <summary>Adds the links of some objects of the other side to the own objects at their far ends.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    protected void AddLinks(ReadOnlySpan<int> others, double[]? values, double factor, Span<double> amounts)
    {
        var links = Other.Relation.Links;
        foreach (var y in others)
        {
            var ends = links[y];
            if (values is null)
            {
                foreach (var x in ends)
                    amounts[x] += factor;
                continue;
            }
            var ofEnds = values.AsSpan(links.Starts[y], ends.Length);
            for (var i = 0; i < ends.Length; i++)
                amounts[ends[i]] += factor * ofEnds[i];
        }
    }
}
