namespace GranularRules;

/// <summary>Makes data in which no rule is real, to see what a method finds in noise.</summary>
/// <remarks>
/// For a random permutation π, R′(x) = R(π(x)). That is the null hypothesis of Fisher's permutation test.
/// It also cuts the tie between attributes and the number of links, so a granule that is merely active counts as a real
/// discovery.
/// </remarks>
/// <example><code>movies.Shuffle(seed: 1).Mine(thresholds).Significant().Count</code></example>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Shuffling
{
    /// <summary>
    /// The MMER with each source object's whole set of links dealt to a random source object. It is marked as
    /// synthetic.
    /// </summary>
    /// <remarks>
    /// Both tables, every target's popularity and every base rate stay as they were. One seed always gives one result.
    /// </remarks>
    public static Mmer Shuffle(this Mmer mmer, int seed)
    {
        int[] order = [.. Enumerable.Range(0, mmer.Source.Count)];
        Generator(seed).Shuffle(order);
        return new(mmer.Source, mmer.Target, mmer.Relation.Subset(order))
        {
            Name = $"{mmer.Name}, shuffled",
            Verb = mmer.Verb,
            IsSynthetic = true,
            Credit = mmer.Credit,
        };
    }

    /// <summary>Generators with consecutive seeds give related numbers, so the seed is scrambled first.</summary>
    internal static Random Generator(int seed) =>
        new(BitConverter.ToInt32(System.Security.Cryptography.SHA256.HashData(BitConverter.GetBytes(seed))));
}
