using GranularRules.Engine;

namespace GranularRules;

/// <summary>Finds the pairs of granules that have more links than activity, popularity and chance explain.</summary>
/// <remarks>
/// The statistic is the fourth-corner correlation of Legendre, Galzin and Harmelin-Vivien (1997). Each side's attribute
/// rows are dealt out again in turn, and a pair must pass on both sides (ter Braak, Cormont and Dray 2012), each
/// corrected over all candidates by the max-T of Westfall and Young. A pair's spread is that of both sides together
/// (Cameron, Gelbach and Miller 2011). A finding is an association and not a cause, and the test takes the objects of a
/// side, or of a block, to be exchangeable.
/// </remarks>
/// <example><code>movies.Discover()[0].Sentence()</code></example>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Discoveries
{
    // Each takes four bytes, and is read in every draw.
    private const long MaxMemberships = 100_000_000;

    /// <summary>The findings of an MMER. No threshold is needed.</summary>
    /// <exception cref="ArgumentException">
    /// The permutations are too few, or the blocks too small, to reach alpha.
    /// </exception>
    /// <exception cref="LimitExceededException">There are more candidates than the options allow.</exception>
    public static Discovery Discover(
        this Mmer mmer,
        DiscoveryOptions? options = null,
        CancellationToken cancellationToken = default
    )
    {
        ArgumentNullException.ThrowIfNull(mmer);
        options = (options ?? new()).For(mmer);
        var mining = options.Mining;
        var sourceBlocks = BlocksOf(mmer.Source, options.SourceWithin, options.Alpha);
        var targetBlocks = BlocksOf(mmer.Target, options.TargetWithin, options.Alpha);
        var sources = GranuleSearch.Run(
            mmer.Source,
            options.Ms!.Value,
            mining.Source,
            Side.Source,
            mining,
            cancellationToken
        );
        var targets = GranuleSearch.Run(
            mmer.Target,
            options.Mt!.Value,
            mining.Target,
            Side.Target,
            mining,
            cancellationToken
        );
        RefuseTooMany(sources, targets, options);

        var source = new TestedSide(sources, mmer.Relation, sourceBlocks, mining.Threads, cancellationToken);
        var target = new TestedSide(targets, mmer.Relation.Inverse, targetBlocks, mining.Threads, cancellationToken);
        return new(mmer, options, new PairTest(source, target, options, cancellationToken), cancellationToken);
    }

    /// <summary>
    /// Tests every candidate of the search that a rule set came from, whatever its sc, tc and filters.
    /// </summary>
    /// <remarks>
    /// Rules that were picked by their links cannot be their own family, so the correction covers all the candidates.
    /// <see cref="Discovery.Of"/> then gives each rule's verdict. A finding need not be one of the rules.
    /// </remarks>
    /// <exception cref="ArgumentException">The options name other candidates than the rules have.</exception>
    /// <exception cref="LimitExceededException">There are more candidates than the options allow.</exception>
    public static Discovery Discover(
        this RuleSet rules,
        DiscoveryOptions? options = null,
        CancellationToken cancellationToken = default
    )
    {
        ArgumentNullException.ThrowIfNull(rules);
        options ??= new();
        var asked = options.Mining;
        if (
            options.Ms is not null
            || options.Mt is not null
            || asked.Source != GranuleFilter.None
            || asked.Target != GranuleFilter.None
        )
        {
            throw new ArgumentException(
                "A rule set brings its own ms, mt and constraints. Leave them out, or call Discover on the MMER.",
                nameof(options)
            );
        }
        var mining = rules.Options with
        {
            MaxThreads = Math.Min(asked.MaxThreads, rules.Options.MaxThreads),
            Progress = asked.Progress,
        };
        return rules.Mmer.Discover(
            options with
            {
                Ms = rules.Thresholds.Ms,
                Mt = rules.Thresholds.Mt,
                Mining = mining,
            },
            cancellationToken
        );
    }

    internal static Blocks BlocksOf(InformationSystem table, IReadOnlyList<string> within, double alpha)
    {
        var blocks = new Blocks(table, within);
        return blocks.Count <= 1 || blocks.CanReach(alpha)
            ? blocks
            : throw new ArgumentException(
                $"The blocks of {string.Join(" and ", within)} are too small to deal out: "
                    + $"{Wording.Number(table.Count)} "
                    + $"{table.Name} fall into {Wording.Number(blocks.Count)} blocks, and the largest holds "
                    + $"{blocks.Sizes.Max()}. "
                    + "No p-value could reach alpha. Use fewer columns for the blocks, or cut a number into bands."
            );
    }

    private static void RefuseTooMany(GranuleTree sources, GranuleTree targets, DiscoveryOptions options)
    {
        const string Remedy = "Raise ms or mt, leave out attributes, or cap the length of descriptions.";
        var candidates = (long)sources.Count * targets.Count;
        if (candidates > options.MaxCandidates)
        {
            throw new LimitExceededException(
                $"There are {Wording.Number(candidates)} candidates, from {Wording.Number(sources.Count)} source and "
                    + $"{Wording.Number(targets.Count)} target granules, "
                    + $"and the limit is {Wording.Number(options.MaxCandidates)}. "
                    + $"{Remedy} To go on anyway, raise MaxCandidates (--max-candidates)."
            );
        }
        foreach (var side in (GranuleTree[])[sources, targets])
        {
            if (side.Nodes.Sum(node => (long)node.ProfileCount) > MaxMemberships)
                throw new LimitExceededException(
                    $"The {Wording.Number(side.Count)} granules of {side.Table.Name} overlap too much to test "
                        + $"in memory. {Remedy}"
                );
        }
    }
}
