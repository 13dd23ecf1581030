using System.Collections.Immutable;

namespace GranularRules;

/// <summary>The outcome of a cold-start evaluation.</summary>
public sealed class ColdStartResult
{
    internal ColdStartResult(Mmer mmer, int k, ImmutableArray<ColdStartScore> scores)
    {
        Mmer = mmer;
        K = k;
        Scores = scores;
        Summary =
        [
            .. scores.GroupBy(score => (score.Case, score.Method)).Select(folds => new ColdStartSummary([.. folds])),
        ];
    }

    /// <summary>The data that was evaluated.</summary>
    public Mmer Mmer { get; }

    /// <summary>The length of each list of recommendations.</summary>
    public int K { get; }

    /// <summary>A row for each case, method and fold.</summary>
    public ImmutableArray<ColdStartScore> Scores { get; }

    /// <summary>A row for each case and method, with means and standard deviations over the folds.</summary>
    public ImmutableArray<ColdStartSummary> Summary { get; }

    /// <summary>One method against another on precision, fold by fold.</summary>
    /// <exception cref="ArgumentException">A method was not evaluated on the case.</exception>
    public PairedComparison Compare(ColdStartCase which, string method, string baseline) =>
        new(method, baseline, [.. Precisions(which, method).Zip(Precisions(which, baseline), (a, b) => a - b)]);

    /// <inheritdoc/>
    public override string ToString() =>
        $"Cold start on {Mmer.Title}: the top {K}, over {Scores.DistinctBy(score => score.Fold).Count()} folds";

    private IEnumerable<double> Precisions(ColdStartCase which, string method)
    {
        var byMethod = Scores
            .Where(score => score.Case == which)
            .ToLookup(score => score.Method, score => score.Precision);
        return byMethod.Contains(method)
            ? byMethod[method]
            : throw new ArgumentException(
                $"'{method}' was not evaluated on {which}. The methods that were: "
                    + $"{Wording.Some([.. byMethod.Select(scores => scores.Key)])}.",
                nameof(method)
            );
    }
}
