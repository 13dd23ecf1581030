namespace GranularRules;

/// <summary>
/// The correlation, over all N links, of "starts in the source granule" with "ends in the target granule".
/// </summary>
internal static class FourthCorner
{
    /// <summary>
    /// r = (links N − a b) / √(a (N − a) b (N − b)). It is 0 where a granule has no link or every link.
    /// </summary>
    public static double R(long links, long a, long b, long total) =>
        ((links * total) - (a * b)) * Scale(a, total) * Scale(b, total);

    /// <summary>One granule's part of the divisor, turned over.</summary>
    public static double Scale(long links, long total) =>
        links == 0 || links == total ? 0 : 1 / Math.Sqrt(links * (total - links));

    /// <summary>The links that would give a correlation, with both granules' own links as they are.</summary>
    public static double LinksAt(double r, long a, long b, long total) =>
        ((r / Scale(a, total) / Scale(b, total)) + (a * b)) / total;
}
