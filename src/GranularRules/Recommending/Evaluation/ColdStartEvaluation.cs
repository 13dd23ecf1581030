using GranularRules.Engine;

namespace GranularRules;

/// <summary>Tests recommenders on sources and targets that they have never seen, by nested cross-validation.</summary>
/// <remarks>
/// Fold f holds out its sources, its targets and every link of either. A method with several settings takes, for each case, the one with the best
/// precision when each remaining fold is held out in turn. The three cases are those of the paper's introduction.
/// The cases rank different numbers of targets, so compare methods within a case. Trying designs until one wins is tuning on the test data.
/// </remarks>
/// <example><code>movies.EvaluateColdStart().Compare(ColdStartCase.BothNew, "fitted rules", "ridge")</code></example>
public static class ColdStartEvaluation
{
    /// <summary>Precision, recall, nDCG and coverage of each method, for each case and fold.</summary>
    /// <exception cref="ArgumentException">A side has fewer objects than there are folds, there is no method or case, or two methods share a name.</exception>
    public static ColdStartResult EvaluateColdStart(this Mmer mmer, ColdStartOptions? options = null, CancellationToken cancellationToken = default)
    {
        options ??= new();
        if (options.Methods.IsDefaultOrEmpty || options.Cases.IsDefaultOrEmpty)
            throw new ArgumentException("An evaluation needs at least one method and one case.", nameof(options));
        if (options.Methods.CountBy(method => method.Name).FirstOrDefault(name => name.Value > 1).Key is { } twice)
            throw new ArgumentException($"Two methods are called '{twice}'. Give each its own name.", nameof(options));
        ColdStartCase[] cases = [.. options.Cases.Distinct().Select(which => Arguments.Defined(which, nameof(options.Cases)))];
        var (data, scores) = (Folding.Of(mmer, options.Folds), new ColdStartScore[options.Folds][]);
        using var meter = new ProgressMeter("Evaluating", (long)options.Folds * options.Methods.Sum(method => method.Settings.Count), options.Progress);
        Threads.For(options.Folds, Environment.ProcessorCount, fold =>
        {
            var tuner = new Tuner(data.Without(fold), cases, options.K, meter, cancellationToken);
            var blocks = cases.ToDictionary(which => which, which => data.Block(fold, which));
            scores[fold] =
            [
                .. from method in options.Methods
                   from tuned in tuner.Tune(method)
                   select new ColdStartScore(method, fold, tuned, RankingMetrics.Of(tuned.Ranker, blocks[tuned.Case], options.K), mmer.IsSynthetic),
            ];
        }, cancellationToken);
        var order = options.Methods.Select(method => method.Name).ToList();
        return new(mmer, options.K, [.. scores.SelectMany(fold => fold).OrderBy(score => (Array.IndexOf(cases, score.Case), order.IndexOf(score.Method)))]);
    }
}

/// <summary>A method fitted for one case, with the precision that each of its settings had in validation.</summary>
internal sealed record Tuned(ColdStartCase Case, string Setting, IRanker Ranker, double[] Validation);

/// <summary>Chooses and fits a method's setting. It holds the training data and nothing else, so nothing held out can reach it.</summary>
internal sealed class Tuner(Folding training, ColdStartCase[] cases, int k, ProgressMeter meter, CancellationToken cancellation)
{
    private List<(Mmer Training, Mmer[] Blocks)>? splits;

    public Tuned[] Tune(ColdStartMethod method)
    {
        var validation = method.Settings.Select(setting =>
        {
            cancellation.ThrowIfCancellationRequested();
            var precisions = method.Settings.Count == 1 ? new double[cases.Length] : Validate(setting.Fit);
            meter.Advance();
            return precisions;
        }).ToList();
        var fitted = new IRanker?[validation.Count];
        return
        [
            .. from which in cases.Index()
               where method.AppliesTo(which.Item)
               let precisions = validation.Select(setting => setting[which.Index]).ToArray()
               let best = Array.IndexOf(precisions, precisions.Max())
               select new Tuned(which.Item, method.Settings[best].Name, fitted[best] ??= method.Settings[best].Fit(training.Mmer), precisions),
        ];
    }

    private double[] Validate(Func<Mmer, IRanker> fit)
    {
        // What was seen is judged at the setting that would be chosen for new objects. Tuning on it would only reward memory.
        Mmer Block(int fold, ColdStartCase which) => training.Block(fold, which == ColdStartCase.Seen ? ColdStartCase.BothNew : which);
        splits ??= [.. training.Folds.Select(fold => (training.Without(fold).Mmer, Array.ConvertAll(cases, which => Block(fold, which))))];
        var precisions = new double[cases.Length];
        foreach (var (inner, blocks) in splits)
        {
            cancellation.ThrowIfCancellationRequested();
            var ranker = fit(inner);
            for (var i = 0; i < cases.Length; i++)
                precisions[i] += RankingMetrics.Of(ranker, blocks[i], k).Precision / splits.Count;
        }
        return precisions;
    }
}
