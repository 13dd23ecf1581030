namespace GranularRules;

/// <summary>The objects that a split parts. A side that is not parted is whole in both parts.</summary>
public enum SplitSides
{
    /// <summary>The test has new sources and new targets. Links from one part to the other are in neither.</summary>
    Both,

    /// <summary>The test has new sources, and the same targets.</summary>
    Sources,

    /// <summary>The test has new targets, and the same sources.</summary>
    Targets,
}

/// <summary>Parts an MMER into data to mine and data to test on.</summary>
/// <example><code>var (train, test) = movies.Split(0.7, seed: 1);</code></example>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Splitting
{
    /// <summary>Deals the objects at random into two MMERs, each with the links among its own objects.</summary>
    /// <remarks>Objects keep their order, keys, bands and ranges, and links keep their weights or ratings.</remarks>
    /// <param name="mmer">The data.</param>
    /// <param name="share">The share of a parted side that goes to training, rounded to the nearest object.</param>
    /// <param name="seed">Fixes the deal. It deals a side the same way whether or not the other is parted.</param>
    /// <param name="sides">The sides to part.</param>
    /// <exception cref="ArgumentException">A part would have no source or no target.</exception>
    public static (Mmer Train, Mmer Test) Split(
        this Mmer mmer,
        double share,
        int seed = 1,
        SplitSides sides = SplitSides.Both
    )
    {
        ArgumentNullException.ThrowIfNull(mmer);
        Arguments.Probability(share, nameof(share), 0.7);
        var partsSources = Arguments.Defined(sides, nameof(sides)) != SplitSides.Targets;
        var partsTargets = sides != SplitSides.Sources;
        var holdout = new Holdout(
            mmer,
            partsSources ? HeldOut(mmer.Source, share, seed) : _ => false,
            partsTargets ? HeldOut(mmer.Target, share, ~seed) : _ => false
        );
        Mmer Named(Mmer part, string role) =>
            part.Like(part.Source, part.Target, part.Relation, $"{mmer.Name}, {role}");
        return (Named(holdout.Training, "train"), Named(holdout.Block(partsSources, partsTargets), "test"));
    }

    private static Func<int, bool> HeldOut(InformationSystem table, double share, int seed)
    {
        var kept = (int)Math.Round(share * table.Count, MidpointRounding.AwayFromZero);
        if (kept == 0 || kept == table.Count)
        {
            throw new ArgumentException(
                FormattableString.Invariant($"A split of {table.Count:N0} {table.Name} at {share} leaves none to ")
                    + (kept == 0 ? "train on. " : "test on. ")
                    + (table.Count > 1 ? "Choose a share nearer 0.5, or part" : "Part")
                    + " the other side only, with sides: SplitSides.Sources or SplitSides.Targets."
            );
        }
        int[] places = [.. Enumerable.Range(0, table.Count)];
        Shuffling.Generator(seed).Shuffle(places);
        return x => places[x] >= kept;
    }
}
