using GranularRules.Engine;

namespace GranularRules;

/// <summary>
/// Recommends targets from attributes alone, so that the source object, the targets or both may be new.
/// </summary>
/// <remarks>
/// The paper proposes this use of its rules, but gives no method. Here every pair of a source granule and a target
/// granule is a rule, and the rules that apply make a score as <see cref="RuleWeighting"/> says. Targets with the same
/// attributes always tie, however popular they are, and a source object's own links are not used.
/// </remarks>
/// <example><code>Recommender.Fit(movies).Recommend("age=18..24 &amp; gender=M", k: 5)</code></example>
public sealed class Recommender
{
    private Recommender(Mmer mmer, RecommenderOptions options, PairModel model)
    {
        Mmer = mmer;
        Options = options;
        Model = model;
    }

    /// <summary>The data that the rules were learnt from.</summary>
    public Mmer Mmer { get; }

    /// <summary>The settings.</summary>
    public RecommenderOptions Options { get; }

    internal PairModel Model { get; }

    /// <summary>Learns the rules of an MMER.</summary>
    /// <exception cref="LimitExceededException">A side has more granules than the options allow.</exception>
    public static Recommender Fit(Mmer mmer, RecommenderOptions? options = null) =>
        Fit(mmer, options, CancellationToken.None);

    /// <inheritdoc cref="Fit(Mmer, RecommenderOptions)"/>
    public static Recommender Fit(Mmer mmer, RecommenderOptions? options, CancellationToken cancellationToken)
    {
        options ??= new();
        if (mmer.Source.Count == 0 || mmer.Target.Count == 0)
            throw new ArgumentException($"There is nothing to learn from {mmer}.", nameof(mmer));
        var limits = new MiningOptions { MaxGranules = options.MaxGranules };
        var source = new Features(
            mmer.Source,
            GranuleSearch.Run(mmer.Source, options.Ms, options.Source, Side.Source, limits, cancellationToken),
            cancellationToken
        );
        var target = new Features(
            mmer.Target,
            GranuleSearch.Run(mmer.Target, options.Mt, options.Target, Side.Target, limits, cancellationToken),
            cancellationToken
        );
        var counts = new PairCounts(source, target, mmer.Relation, cancellationToken);
        return new(
            mmer,
            options,
            options.Weighting switch
            {
                RuleWeighting.Density => new(counts, counts.Density()),
                RuleWeighting.Fitted => new(counts, counts.TwoStep(options.Shrinkage)),
                _ => new(counts, counts.Density(), counts.TwoStep(options.Shrinkage)),
            }
        );
    }

    /// <summary>
    /// The best targets for a source object described as <c>age=18..24 &amp; gender=M</c>. An empty text means that
    /// nothing is known.
    /// </summary>
    /// <inheritdoc cref="Recommend(IEnumerable{AttributeValue}, int, InformationSystem)"/>
    public Recommendations Recommend(string source, int k = 10, InformationSystem? targets = null) =>
        Recommend(string.IsNullOrWhiteSpace(source) ? [] : GranuleText.Parse(source, Mmer.Source), k, targets);

    /// <summary>The best targets for a source object with these values. Equal scores come in table order.</summary>
    /// <param name="source">
    /// The known values. Leave out a missing one. A value that was never seen matches nothing, and is reported.
    /// An attribute with ranges takes a range or a number.
    /// </param>
    /// <param name="k">The most targets to recommend.</param>
    /// <param name="targets">The targets to choose from, which need no links. The default is those of the MMER.</param>
    /// <exception cref="ArgumentException">
    /// The source or the targets name an attribute that the MMER lacks, or an ordinary one has two values.
    /// </exception>
    public Recommendations Recommend(IEnumerable<AttributeValue> source, int k = 10, InformationSystem? targets = null)
    {
        Arguments.AtLeast(k, 1, nameof(k));
        AttributeValue[] known = [.. source.Where(pair => !string.IsNullOrEmpty(pair.Value)).Distinct()];
        var clash = known
            .GroupBy(pair => Mmer.Source.Attribute(pair.Attribute))
            .FirstOrDefault(same => same.Any(one => same.Any(other => other != one && Model.Source.Clash(one, other))));
        if (clash is not null)
            throw new ArgumentException(
                $"'{clash.Key.Name}' has one value an object, but {clash.Count()} were given.",
                nameof(source)
            );
        targets ??= Mmer.Target;
        foreach (var column in targets.Attributes)
            _ = Mmer.Target.Attribute(column.Name);

        var ofSource = Model.Source.Of(known.SelectMany(Model.Source.ItemsOf));
        var ofTargets = Model.Target.Of(targets);
        var scores = Model.Score(ofSource, ofTargets);
        var sharing = scores.CountBy(score => score).ToDictionary();
        var best = Enumerable
            .Range(0, scores.Length)
            .OrderByDescending(y => scores[y])
            .Take(k)
            .Select(y => new Recommendation(
                targets.Keys[y],
                targets.Labels[y],
                scores[y],
                sharing[scores[y]] - 1,
                Reasons(ofSource, ofTargets[y]),
                Unused(Model.Target, targets.Describe(y), ofTargets[y])
            ));
        return new(Mmer, [.. Model.Source.Shown(known)], Unused(Model.Source, known, ofSource), [.. best]);
    }

    /// <inheritdoc/>
    public override string ToString() =>
        $"A recommender with {Wording.Number(Model.Source.Granules.Count)} × "
        + $"{Wording.Number(Model.Target.Granules.Count)} "
        + $"rules of {Mmer.Title} at {Options}";

    private static AttributeValue[] Unused(Features side, IReadOnlyList<AttributeValue> known, int[] features)
    {
        var used = features.SelectMany(feature => side[feature]?.Items ?? []).ToHashSet();
        var shown = side.Shown(known);

        // A band is of use wherever one of the ranges that it stands for is.
        IEnumerable<AttributeValue> Behind(AttributeValue pair) =>
            known.Except(shown).Where(range => range.Attribute == pair.Attribute).Append(pair);
        return [.. shown.Where(pair => !used.Overlaps(Behind(pair).SelectMany(side.ItemsOf)))];
    }

    private IEnumerable<Reason> Reasons(int[] ofSource, int[] ofTarget) =>
        Model
            .Terms(ofSource, ofTarget)
            .OrderByDescending(term => term.Term)
            .Select(term => new Reason(
                Mmer,
                Model.Source[term.Source],
                Model.Target[term.Target],
                term.Links,
                term.Term
            ));
}
