namespace GranularRules.Data;

/// <summary>What each kind of evidence for a reading is worth.</summary>
/// <remarks>
/// A name outweighs fit, because small numbers fit by chance: a column called movie_id with some unknown keys is still
/// the key, and a column of ratings that are all keys is not. A column that fits in full is worth 6.
/// </remarks>
internal static class Points
{
    /// <summary>The lead by which a reading is the clear winner.</summary>
    public const double Clear = 1;

    /// <summary>The column has the name of the side or of its key.</summary>
    public const double Named = 8;

    /// <summary>The name is short for that, as uid is for user_id, or has more words.</summary>
    public const double Hinted = 4;

    /// <summary>
    /// A sign in the cells or their shape, such as rows of many lengths. As a mark against, it is taken off.
    /// </summary>
    public const double Sign = 4;

    /// <summary>Taken off where the keys match only in another spelling, so that exact text wins.</summary>
    public const double Rewritten = 2;

    /// <summary>Holding any key at all is worth as much as holding all with a mark against the column.</summary>
    public static double ForFit(double share) => share > 0 ? 2 + (4 * share) : 0;
}
