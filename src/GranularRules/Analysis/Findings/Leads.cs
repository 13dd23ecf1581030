using System.Runtime.CompilerServices;

namespace GranularRules;

/// <summary>Splits the passing pairs into findings and their echoes.</summary>
/// <remarks>
/// It is forward selection. The pair with the greatest r leads, every other r is discounted by what the leads explain,
/// and so on while some pair would still pass. Two pairs correlate as the product of their two sides' correlations.
/// Choosing by z would split one preference into its sub-granules, so the choice is by r.
/// </remarks>
internal sealed class Leads
{
    // A pair with less of its variance left than this is wholly explained.
    private const double LeastVariance = 1e-6;

    // Each finding keeps a number for every passing pair. This many take 1 GB.
    private const long MaxFactors = 1 << 27;

    private readonly PairTest test;
    private readonly GranulePair[] passing;
    private readonly double[] r;
    private readonly double[] z;

    // What the leads so far leave unexplained of each pair's r, and of its variance.
    private readonly double[] left;
    private readonly double[] variance;

    // The columns of a Cholesky factor of the correlations, one for each lead.
    private readonly List<double[]> factors = [];

    public Leads(PairTest test, CancellationToken cancellation)
    {
        this.test = test;
        passing = [.. test.Pairs.Where(test.Passes)];
        r = Array.ConvertAll(passing, test.R);
        z = Array.ConvertAll(passing, test.Z);
        left = [.. r];
        variance = Array.ConvertAll(r, _ => 1.0);

        var bar = z.DefaultIfEmpty().Min();
        var mostExplained = Array.ConvertAll(r, _ => double.NegativeInfinity);
        for (var lead = Next(bar); lead >= 0; lead = Next(bar))
        {
            cancellation.ThrowIfStopped();
            Findings.Add(passing[lead]);
            var correlations = CorrelationsWith(passing[lead]);
            Discount(lead, [.. correlations]);

            // An echo is listed under the finding that alone would explain most of it.
            for (var i = 0; i < passing.Length; i++)
            {
                var explained = i == lead ? double.PositiveInfinity : correlations[i] * r[lead];
                if (explained <= mostExplained[i])
                    continue;
                mostExplained[i] = explained;
                FindingOf[passing[i]] = passing[lead];
            }
        }
    }

    /// <summary>In the order chosen.</summary>
    public List<GranulePair> Findings { get; } = [];

    /// <summary>For each passing pair, the finding that it belongs to. A finding belongs to itself.</summary>
    public Dictionary<GranulePair, GranulePair> FindingOf { get; } = [];

    public int PassCount => passing.Length;

    /// <summary>
    /// The pair with the greatest discounted r among those whose discounted z reaches the bar, or -1.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Next(double bar)
    {
        var best = -1;
        var greatest = 0.0;
        for (var i = 0; i < passing.Length; i++)
        {
            if (r[i] <= 0 || variance[i] <= LeastVariance)
                continue;
            var kept = Math.Clamp(left[i] / Math.Sqrt(variance[i]) / r[i], 0, 1);
            if (kept * z[i] < bar - 1e-9 || kept * r[i] <= greatest)
                continue;
            best = i;
            greatest = kept * r[i];
        }
        return best;
    }

    private double[] CorrelationsWith(GranulePair lead)
    {
        var ofSources = test.Source.CorrelationsWith(lead.Source);
        var ofTargets = test.Target.CorrelationsWith(lead.Target);
        return Array.ConvertAll(passing, pair => ofSources[pair.Source] * ofTargets[pair.Target]);
    }

    /// <summary>
    /// Takes out of every pair what a new lead adds to the earlier ones. It keeps <paramref name="factor"/>.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Discount(int lead, double[] factor)
    {
        if ((factors.Count + 1L) * passing.Length > MaxFactors)
        {
            throw new LimitExceededException(
                $"{Wording.Number(passing.Length)} pairs pass, with over {Wording.Number(factors.Count)} "
                    + "findings among them, which is too many to sort out in memory. Raise ms or mt, "
                    + "or cap the length of descriptions."
            );
        }
        foreach (var earlier in factors)
        {
            for (var i = 0; i < factor.Length; i++)
                factor[i] -= earlier[i] * earlier[lead];
        }
        var spread = Math.Sqrt(variance[lead]);
        var news = left[lead] / spread;
        for (var i = 0; i < factor.Length; i++)
        {
            factor[i] /= spread;
            left[i] -= factor[i] * news;
            variance[i] -= factor[i] * factor[i];
        }
        factors.Add(factor);
    }
}
