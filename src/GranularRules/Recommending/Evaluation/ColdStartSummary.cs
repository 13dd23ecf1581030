using MathNet.Numerics.Statistics;

namespace GranularRules;

/// <summary>One method on one case: each figure's mean and sample standard deviation over the folds.</summary>
public sealed class ColdStartSummary
{
    internal ColdStartSummary(ColdStartScore[] folds)
    {
        Case = folds[0].Case;
        Method = folds[0].Method;
        OnlySetting = folds[0].OnlySetting;
        IsSynthetic = folds[0].IsSynthetic;
        (Precision, PrecisionSd) = folds.Select(fold => fold.Precision).MeanStandardDeviation();
        (Recall, RecallSd) = folds.Select(fold => fold.Recall).MeanStandardDeviation();
        (Ndcg, NdcgSd) = folds.Select(fold => fold.Ndcg).MeanStandardDeviation();
        (Coverage, CoverageSd) = folds.Select(fold => fold.Coverage).MeanStandardDeviation();
    }

    /// <summary>What was new.</summary>
    public ColdStartCase Case { get; }

    /// <summary>The method's name.</summary>
    public string Method { get; }

    /// <summary>The mean of <see cref="ColdStartScore.Precision"/>.</summary>
    public double Precision { get; }

    /// <summary>The spread of precision.</summary>
    public double PrecisionSd { get; }

    /// <summary>The mean of <see cref="ColdStartScore.Recall"/>.</summary>
    public double Recall { get; }

    /// <summary>The spread of recall.</summary>
    public double RecallSd { get; }

    /// <summary>The mean of <see cref="ColdStartScore.Ndcg"/>.</summary>
    public double Ndcg { get; }

    /// <summary>The spread of nDCG.</summary>
    public double NdcgSd { get; }

    /// <summary>The mean of <see cref="ColdStartScore.Coverage"/>.</summary>
    public double Coverage { get; }

    /// <summary>The spread of coverage.</summary>
    public double CoverageSd { get; }

    /// <summary>Whether the data is generated or made up.</summary>
    public bool IsSynthetic { get; }

    [Shared]
    internal RecommenderOptions? OnlySetting { get; }
}
