namespace GranularRules.Data;

/// <summary>A numbered rule of the paper, with its measures as printed: cut off at three decimals.</summary>
public sealed record PublishedRule
{
    internal PublishedRule() { }

    /// <summary>The rule's number in the paper.</summary>
    public int Number { get; internal init; }

    /// <summary>
    /// The source granule that the measures fit. It differs from <see cref="PrintedSource"/> where the paper has a
    /// misprint.
    /// </summary>
    public string Source { get; internal init; } = "";

    /// <summary>The source granule as printed.</summary>
    public string PrintedSource { get; internal init; } = "";

    /// <summary>The target granule.</summary>
    public string Target { get; internal init; } = "";

    /// <summary>The setting that the rule was mined at. Rules 11 and 12 have none.</summary>
    public Thresholds? Thresholds { get; internal init; }

    /// <summary>The source coverage.</summary>
    public double Scov { get; internal init; }

    /// <summary>The target coverage.</summary>
    public double Tcov { get; internal init; }

    /// <summary>The source confidence, where one is printed.</summary>
    public double? Sconf { get; internal init; }

    /// <summary>
    /// The target confidence, where one is printed. In Rules 1 to 8 it is the threshold tc, not the attained value.
    /// </summary>
    public double? Tconf { get; internal init; }

    internal bool IsOnMovieLens { get; init; }

    /// <summary>The same rule on some data, to measure it there.</summary>
    /// <exception cref="ArgumentException">The data lacks one of the rule's attributes or values.</exception>
    public GranularRule On(Mmer mmer) => mmer.Rule(Source, Target);
}
