namespace GranularRules.Paper;

/// <summary>A member of SG or TG.</summary>
/// <param name="Index">Its position in the list.</param>
/// <param name="Granule">The granule g.</param>
/// <param name="Extension">e(g) as a sorted array.</param>
/// <param name="Enough">
/// The fewest of its objects that meet the side's confidence threshold: sc for a source, tc for a target.
/// </param>
internal sealed record Frequent(int Index, Granule Granule, int[] Extension, int Enough);

/// <summary>The objects of a granule. It remembers the granule, so that a trace can name it.</summary>
internal readonly record struct Extension(Frequent Of)
{
    public int[] Objects => Of.Extension;

    /// <summary>e(g), spelt as in the paper.</summary>
    public static Extension e(Frequent g) => new(g);
}
