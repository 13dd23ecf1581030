using System.Collections.Immutable;

namespace GranularRules;

/// <summary>Sets chaining beside composition, to show where the two routes through three universes disagree.</summary>
/// <remarks>
/// The composed MMER is mined on the outer candidates of the two searches, at the first sc and the second tc, since
/// that is what a guaranteed chain implies. Neither route is the truth that the other estimates. Filtering a rule set
/// removes chains, but no composed rule.
/// </remarks>
/// <example><code>firstRules.CompareRoutes(secondRules).Where(pair => pair.Route != Route.Both)</code></example>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Routes
{
    /// <summary>Every pair of outer granules that at least one route joins, in rule order.</summary>
    public static IReadOnlyList<RoutePair> CompareRoutes(
        this RuleSet first,
        RuleSet second,
        CancellationToken cancellationToken = default
    )
    {
        var composed = first.Mmer.Compose(second.Mmer, cancellationToken);
        var thresholds = first.Thresholds with { Mt = second.Thresholds.Mt, Tc = second.Thresholds.Tc };
        var direct = composed.Mine(
            thresholds,
            first.Options with
            {
                Target = second.Options.Target,
            },
            cancellationToken
        );
        var sources = Searches.Numbers(first.SourceGranules);
        var targets = Searches.Numbers(second.TargetGranules);
        var chains = first
            .Chain(second)
            .ToLookup(chain => (Source: sources[chain.First.Source], Target: targets[chain.Second.Target]));
        var held = direct.Entries.ToDictionary(rule => (rule.Source, rule.Target), rule => rule.Matched);
        return
        [
            .. from pair in chains.Select(same => same.Key).Union(held.Keys).Order()
            let rule = composed.Rule(first.SourceGranules[pair.Source], second.TargetGranules[pair.Target])
            let route = !held.ContainsKey(pair) ? Route.ChainOnly
            : chains.Contains(pair) ? Route.Both
            : Route.CompositionOnly
            select new RoutePair(
                route,
                rule,
                held.TryGetValue(pair, out var matched) ? matched : rule.MatchedCount(thresholds.Tc),
                [.. chains[pair]]
            ),
        ];
    }
}

/// <summary>Which routes join a pair of outer granules.</summary>
public enum Route
{
    /// <summary>There is a chain, and the composed rule holds.</summary>
    Both,

    /// <summary>There is a chain, but the composed rule fails: the two halves use different middle objects.</summary>
    ChainOnly,

    /// <summary>The composed rule holds, but no one middle granule carries it.</summary>
    CompositionOnly,
}

/// <summary>A granule of the first universe and one of the third, with what each route says of them.</summary>
public sealed class RoutePair
{
    internal RoutePair(Route route, GranularRule composed, int matched, ImmutableArray<RuleChain> chains)
    {
        Route = route;
        Composed = composed;
        Sconf = (double)matched / composed.Source.Size;
        Chains = chains;
    }

    /// <summary>Which routes join the two.</summary>
    public Route Route { get; }

    /// <summary>The rule between them in the composed MMER, whether or not it meets sc.</summary>
    public GranularRule Composed { get; }

    /// <summary>That rule's sconf at the second search's tc.</summary>
    public double Sconf { get; }

    /// <summary>The chains between them, one for each middle granule.</summary>
    public ImmutableArray<RuleChain> Chains { get; }

    /// <inheritdoc/>
    public override string ToString() => $"{Composed} ({Route})";
}
