using System.Collections.Immutable;

namespace GranularRules;

/// <summary>Constraints on one side's granules, applied during the search.</summary>
public sealed record GranuleFilter
{
    /// <summary>No constraint.</summary>
    public static GranuleFilter None { get; } = new();

    /// <summary>Attributes that every description must use.</summary>
    public ImmutableArray<string> Require
    {
        get;
        init => field = value.IsDefault ? [] : value;
    } = [];

    /// <summary>Attributes that no description may use.</summary>
    public ImmutableArray<string> Exclude
    {
        get;
        init => field = value.IsDefault ? [] : value;
    } = [];

    /// <summary>The most pairs in a description, or null for any number.</summary>
    public int? MaxLength
    {
        get;
        init =>
            field = value is null or > 0
                ? value
                : throw new ArgumentOutOfRangeException(
                    nameof(MaxLength),
                    "A description has at least one pair, so its greatest length must be at least 1."
                );
    }

    /// <summary>Whether a granule meets the constraints.</summary>
    public bool Allows(Granule granule)
    {
        bool Uses(string attribute) =>
            granule.Items.Any(item => granule.Table.ColumnOfItem[item] == granule.Table.ColumnOf(attribute));
        return granule.Length <= (MaxLength ?? int.MaxValue) && Require.All(Uses) && !Exclude.Any(Uses);
    }

    /// <inheritdoc/>
    public bool Equals(GranuleFilter? other) =>
        other is not null
        && MaxLength == other.MaxLength
        && Require.SequenceEqual(other.Require)
        && Exclude.SequenceEqual(other.Exclude);

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(MaxLength, Require.Length, Exclude.Length);

    /// <summary>The required columns of a table, ascending, and the excluded ones.</summary>
    internal (int[] Required, int[] Excluded) ColumnsOf(InformationSystem table)
    {
        int[] required = [.. Require.Select(table.ColumnOf).Distinct().Order()];
        int[] excluded = [.. Exclude.Select(table.ColumnOf)];
        return required.Intersect(excluded).FirstOrDefault(-1) is >= 0 and var both
            ? throw new ArgumentException(
                $"'{table.Attributes[both].Name}' is both required and excluded, so no granule can qualify."
            )
            : (required, excluded);
    }
}
