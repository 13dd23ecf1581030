namespace GranularRules;

/// <summary>A method fitted for one case, with the precision that each of its settings had in validation.</summary>
internal sealed record Tuned(ColdStartCase Case, string Setting, IRanker Ranker, double[] Validation);

/// <summary>
/// Chooses and fits a method's setting. It holds the training data and nothing else, so nothing held out can reach it.
/// </summary>
internal sealed class Tuner(
    Folding training,
    ColdStartCase[] cases,
    int k,
    ProgressMeter meter,
    CancellationToken cancellation
)
{
    private List<(Mmer Training, Mmer[] Blocks)>? splits;

    public Tuned[] Tune(ColdStartMethod method)
    {
        var validation = method
            .Settings.Select(setting =>
            {
                cancellation.ThrowIfStopped();
                var precisions = method.Settings.Count == 1 ? new double[cases.Length] : Validate(setting.Fit);
                meter.Advance();
                return precisions;
            })
            .ToList();
        var fitted = new IRanker?[validation.Count];
        return
        [
            .. from which in cases.Index()
            where method.AppliesTo(which.Item)
            let precisions = validation.Select(setting => setting[which.Index]).ToArray()
            let best = Array.IndexOf(precisions, precisions.Max())
            select new Tuned(
                which.Item,
                method.Settings[best].Name,
                fitted[best] ??= method.Settings[best].Fit(training.Mmer, cancellation),
                precisions
            ),
        ];
    }

    private double[] Validate(Fitter fit)
    {
        // What was seen is judged at the setting that would be chosen for new objects. Tuning on it would only reward
        // memory.
        Mmer Block(int fold, ColdStartCase which) =>
            training.Block(fold, which == ColdStartCase.Seen ? ColdStartCase.BothNew : which);
        splits ??=
        [
            .. training.Folds.Select(fold =>
                (training.Without(fold).Mmer, Array.ConvertAll(cases, which => Block(fold, which)))
            ),
        ];
        var precisions = new double[cases.Length];
        foreach (var (inner, blocks) in splits)
        {
            cancellation.ThrowIfStopped();
            var ranker = fit(inner, cancellation);
            for (var i = 0; i < cases.Length; i++)
                precisions[i] += RankingMetrics.Of(ranker, blocks[i], k).Precision / splits.Count;
        }
        return precisions;
    }
}
