namespace GranularRules;

/// <summary>A candidate rule with its place in a ranking: a greater key is better.</summary>
internal readonly record struct Scored(double Key, int Source, int Target, int Matched, int Size, int Overall);

/// <summary>Computes one measure from counts, and orders candidates by it from worst to best.</summary>
internal sealed class Scoring(RuleMeasure measure, int universe, bool inBulk = false) : IComparer<Scored>
{
    private readonly Fisher fisher = new(universe, inBulk && measure == RuleMeasure.PValue);

    public RuleMeasure Measure { get; } = Arguments.Defined(measure, "by");

    public bool NeedsBaseCounts => Measure is not (RuleMeasure.Sconf or RuleMeasure.Support);

    public double Value(int matched, int size, int overall) =>
        Measure == RuleMeasure.PValue ? Math.Exp(-Key(matched, size, overall)) : Key(matched, size, overall);

    /// <summary>Each ratio is one division of whole numbers, so equal ratios have equal keys.</summary>
    public double Key(int matched, int size, int overall) =>
        Measure switch
        {
            RuleMeasure.Sconf => (double)matched / size,
            RuleMeasure.Support => (double)matched / universe,
            RuleMeasure.Lift => (double)matched * universe / ((double)size * overall),
            RuleMeasure.Leverage => (((long)matched * universe) - ((long)size * overall))
                / ((double)universe * universe),
            _ => -fisher.LogP(matched, size, overall),
        };

    /// <summary>An upper bound on <see cref="Key"/> that is always quick.</summary>
    public double KeyAtMost(int matched, int size, int overall) =>
        Measure == RuleMeasure.PValue ? -fisher.LogPAtLeast(matched, size, overall) : Key(matched, size, overall);

    public int Compare(Scored x, Scored y)
    {
        var order = x.Key.CompareTo(y.Key);

        // Two different lifts can round to one double once there are about 200,000 objects.
        if (order == 0 && Measure == RuleMeasure.Lift)
            order = ((Int128)x.Matched * y.Size * y.Overall).CompareTo((Int128)y.Matched * x.Size * x.Overall);
        return order != 0 ? order : (x.Matched, y.Source, y.Target).CompareTo((y.Matched, x.Source, x.Target));
    }
}
