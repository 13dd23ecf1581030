namespace GranularRules.Data;

/// <summary>One way to read the relation's table, with the weight of the evidence for it.</summary>
/// <param name="Layout">Pairs, a matrix or baskets.</param>
/// <param name="RowSide">The side whose key each row has once. For pairs it is the source.</param>
/// <param name="KeyColumn">The column of that key.</param>
/// <param name="Others">The columns that give the other side: one for pairs, and any number otherwise.</param>
internal sealed record Reading(RelationLayout Layout, Role RowSide, int KeyColumn, int[] Others)
{
    /// <summary>The sum of the <see cref="Points"/> for and against.</summary>
    public double Score { get; init; }

    /// <summary>The lesser of the two sides' shares of sampled cells that are keys.</summary>
    public double Fit { get; init; } = 1;

    /// <summary>
    /// Whether this is how such a table is usually laid out: sources first, and the keys before all else.
    /// </summary>
    public bool IsUsual { get; init; }

    /// <summary>For a matrix, the object that heads each of <see cref="Others"/>, or -1 where no object does.</summary>
    public int[] Heads { get; init; } = [];

    /// <summary>For baskets, whether cells beyond the last of <see cref="Others"/> hold keys too.</summary>
    public bool IsOpenEnded { get; init; }

    public bool UsesSameColumnsAs(Reading other) =>
        Others.Append(KeyColumn).ToHashSet().SetEquals(other.Others.Append(other.KeyColumn));

    public string Describe(Func<int, string> nameOf) =>
        Layout switch
        {
            RelationLayout.Pairs => $"pairs from {Cells.Quote(nameOf(KeyColumn))} to {Cells.Quote(nameOf(Others[0]))}",
            RelationLayout.Matrix => $"a matrix with a row for each {RowSide.Word()} object",
            _ => $"baskets with a {RowSide.Word()} in {Cells.Quote(nameOf(KeyColumn))} "
                + $"and its {RowSide.Other().Word()}s in "
                + Cells.QuoteAll(Others.Select(nameOf), 3),
        };

    /// <summary>The command line's options that pick this reading.</summary>
    public string Flags(Func<int, string> nameOf)
    {
        string Flag(Role side, int column) => $"--relation-{side.Word()} \"{Cells.Shorten(nameOf(column), 1000)}\"";
        return Layout == RelationLayout.Pairs
            ? $"{Flag(Role.Source, KeyColumn)} {Flag(Role.Target, Others[0])}"
            : $"--layout {Layout.ToString().ToLowerInvariant()} {Flag(RowSide, KeyColumn)}";
    }
}
