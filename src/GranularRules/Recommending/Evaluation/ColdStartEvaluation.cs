namespace GranularRules;

/// <summary>Tests recommenders on sources and targets that they have never seen, by nested cross-validation.</summary>
/// <remarks>
/// Fold f holds out its sources, its targets and every link of either. A method with several settings takes, for each
/// case, the one with the best precision when each remaining fold is held out in turn. The three cases are those of the
/// paper's introduction. The cases rank different numbers of targets, so compare methods within a case. Trying designs
/// until one wins is tuning on the test data.
/// </remarks>
/// <example><code>movies.EvaluateColdStart().Compare(ColdStartCase.BothNew, "fitted rules", "ridge")</code></example>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class ColdStartEvaluation
{
    /// <summary>Precision, recall, nDCG and coverage of each method, for each case and fold.</summary>
    /// <exception cref="ArgumentException">
    /// A side has fewer objects than there are folds, there is no method or case, or two methods share a name.
    /// </exception>
    public static ColdStartResult EvaluateColdStart(
        this Mmer mmer,
        ColdStartOptions? options = null,
        CancellationToken cancellationToken = default
    )
    {
        options ??= new();
        if (options.Methods.IsDefaultOrEmpty || options.Cases.IsDefaultOrEmpty)
            throw new ArgumentException("An evaluation needs at least one method and one case.", nameof(options));
        if (options.Methods.CountBy(method => method.Name).FirstOrDefault(name => name.Value > 1).Key is { } twice)
            throw new ArgumentException($"Two methods are called '{twice}'. Give each its own name.", nameof(options));
        ColdStartCase[] cases =
        [
            .. options.Cases.Distinct().Select(which => Arguments.Defined(which, nameof(options.Cases))),
        ];
        var data = Folding.Of(mmer, options.Folds);
        var scores = new ColdStartScore[options.Folds][];
        using var meter = new ProgressMeter(
            "Evaluating",
            (long)options.Folds * options.Methods.Sum(method => method.Settings.Count),
            options.Progress
        );
        Threads.For(
            options.Folds,
            Environment.ProcessorCount,
            fold =>
            {
                var tuner = new Tuner(data.Without(fold), cases, options.K, meter, cancellationToken);
                var blocks = cases.ToDictionary(which => which, which => data.Block(fold, which));
                scores[fold] =
                [
                    .. from method in options.Methods
                    from tuned in tuner.Tune(method)
                    select new ColdStartScore(
                        method,
                        fold,
                        tuned,
                        RankingMetrics.Of(tuned.Ranker, blocks[tuned.Case], options.K),
                        mmer.IsSynthetic
                    ),
                ];
            },
            cancellationToken
        );
        var order = options.Methods.Select(method => method.Name).ToList();
        return new(
            mmer,
            options.K,
            [
                .. scores
                    .SelectMany(fold => fold)
                    .OrderBy(score => (Array.IndexOf(cases, score.Case), order.IndexOf(score.Method))),
            ]
        );
    }
}
