namespace GranularRules;

/// <summary>One method on one fold. Each figure is its exact mean over all ways to break ties at random.</summary>
public sealed class ColdStartScore
{
    internal ColdStartScore(ColdStartMethod method, int fold, Tuned tuned, RankingMetrics metrics, bool isSynthetic)
    {
        Method = method.Name;
        OnlySetting = method.OnlySetting;
        Fold = fold;
        Tuned = tuned;
        IsSynthetic = isSynthetic;
        (Precision, Recall, Ndcg, Coverage) = metrics;
    }

    /// <summary>What was new.</summary>
    public ColdStartCase Case => Tuned.Case;

    /// <summary>The method's name.</summary>
    public string Method { get; }

    /// <summary>The fold that was held out.</summary>
    public int Fold { get; }

    /// <summary>The setting that tuning chose. Empty for a method with none.</summary>
    public string Setting => Tuned.Setting;

    /// <summary>The share of a list that the source is linked to, averaged over all sources.</summary>
    public double Precision { get; }

    /// <summary>
    /// The share of a source's links that its list holds, averaged over sources with a link in the block. NaN where
    /// none has one.
    /// </summary>
    public double Recall { get; }

    /// <summary>
    /// The sum of 1 / log₂(rank + 1) over a list's links, as a share of the most possible, averaged like
    /// <see cref="Recall"/>.
    /// </summary>
    public double Ndcg { get; }

    /// <summary>The share of the block's targets that are in at least one list.</summary>
    public double Coverage { get; }

    /// <summary>Whether the data is generated or made up.</summary>
    public bool IsSynthetic { get; }

    internal Tuned Tuned { get; }

    internal RecommenderOptions? OnlySetting { get; }
}
