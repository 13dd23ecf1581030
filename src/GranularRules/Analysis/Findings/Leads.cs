using System.Runtime.CompilerServices;

namespace GranularRules;

/// <summary>Splits the passing pairs into findings and their echoes.</summary>
/// <remarks>
/// It is forward selection. The pair with the greatest |r| leads, every other r is discounted by what the leads
/// explain, and so on while some pair would still pass. Two pairs correlate as the product of their two sides'
/// correlations. Choosing by z would split one preference into its sub-granules, so the choice is by r.
/// </remarks>
internal sealed class Leads
{
    /// <summary>
    /// The least share of an echo's r that one finding must explain to have the echo listed under it.
    /// </summary>
    private const double LeastExplained = 0.1;

    // A pair with less of its variance left than this is wholly explained.
    private const double LeastVariance = 1e-6;

    // Each finding keeps a number for every passing pair. This many take 1 GB.
    private const long MaxFactors = 1 << 27;

    private readonly PairTest test;
    private readonly GranulePair[] passing;
    private readonly double[] r;
    private readonly double[] headroom;

    // What the leads so far leave unexplained of each pair's r, and of its variance.
    private readonly double[] left;
    private readonly double[] variance;

    // The columns of a Cholesky factor of the correlations, one for each lead.
    private readonly List<double[]> factors = [];

    public Leads(PairTest test, CancellationToken cancellation)
    {
        this.test = test;
        passing = [.. test.Pairs.Where(test.Passes)];
        r = Array.ConvertAll(passing, pair => test[pair].R);
        headroom = Array.ConvertAll(passing, test.Headroom);
        left = [.. r];
        variance = Array.ConvertAll(r, _ => 1.0);

        var mostExplained = Array.ConvertAll(r, _ => LeastExplained);
        for (var lead = Next(); lead >= 0; lead = Next())
        {
            cancellation.ThrowIfStopped();
            Findings.Add(passing[lead]);
            var correlations = CorrelationsWith(passing[lead]);
            Discount(lead, [.. correlations]);

            // An echo is listed under the finding that alone would explain most of it.
            for (var i = 0; i < passing.Length; i++)
            {
                var explained = i == lead ? double.PositiveInfinity : correlations[i] * r[lead] / r[i];
                if (explained <= mostExplained[i])
                    continue;
                mostExplained[i] = explained;
                FindingOf[passing[i]] = passing[lead];
            }
        }
    }

    /// <summary>In the order chosen.</summary>
    public List<GranulePair> Findings { get; } = [];

    /// <summary>
    /// The finding that a passing pair belongs to. A finding belongs to itself, and an echo may belong to none.
    /// </summary>
    public Dictionary<GranulePair, GranulePair> FindingOf { get; } = [];

    public int PassCount => passing.Length;

    /// <summary>The pair with the greatest discounted |r| among those that still have headroom, or -1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Next()
    {
        var best = -1;
        var greatest = 0.0;
        for (var i = 0; i < passing.Length; i++)
        {
            if (variance[i] <= LeastVariance)
                continue;
            var kept = Math.Clamp(left[i] / Math.Sqrt(variance[i]) / r[i], 0, 1);

            // "Women have more" ties with "men have fewer". The surplus wins, and of other ties the shorter pair.
            var standing = (kept * Math.Abs(r[i])) + (r[i] > 0 ? 1e-11 : 0);
            if (kept * headroom[i] < 1 - 1e-9 || standing <= greatest + 1e-13)
                continue;
            best = i;
            greatest = standing;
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
