using System.Collections.Immutable;

namespace GranularRules.Data;

/// <summary>What the columns of the tables mean.</summary>
/// <remarks>
/// A column is named in any letter case and looked for in both tables of objects. One found in neither is an error.
/// Write <c>source.year</c> or <c>target.year</c> to mean one table only.
/// </remarks>
public sealed record LoadOptions
{
    // The parser of delimited text holds a row in at most 2^24 characters.
    private const int LongestLine = 16_000_000;

    private static readonly ImmutableArray<string> UsualMissing = ["?", "NA"];

    private readonly string? multiSeparator;

    /// <summary>The data set's name, for titles. By default it is made from the names of the objects.</summary>
    public string? Name { get; init; }

    /// <summary>What the source objects are, as a plural noun. The default is the name of the file or sheet.</summary>
    public string? SourceName { get; init; }

    /// <summary>What the target objects are, as a plural noun. The default is the name of the file or sheet.</summary>
    public string? TargetName { get; init; }

    /// <summary>What a link means, as a plural verb for sentences: "buy".</summary>
    public string Verb { get; init; } = "are linked to";

    /// <summary>Whether the data is generated or made up. Tables, charts and exports then say so.</summary>
    public bool IsSynthetic { get; init; }

    /// <summary>The data's origin, terms and citation.</summary>
    public string Credit { get; init; } = "";

    /// <summary>
    /// The source table's key column, several as in <c>subject,number</c>, or <c>#</c> to number its rows from 1.
    /// The default is the first, or the one that the relation names.
    /// </summary>
    public string? SourceKey { get; init; }

    /// <summary>The target table's key column, chosen as <see cref="SourceKey"/> is.</summary>
    public string? TargetKey { get; init; }

    /// <summary>
    /// The relation's column of source keys, or several. By default the columns are weighed by their names and keys.
    /// With <c>#</c>, the rows of a matrix or of baskets have no key, and follow the order of the source table.
    /// </summary>
    public string? RelationSource { get; init; }

    /// <summary>The relation's column of target keys. By default it is found in the same way.</summary>
    public string? RelationTarget { get; init; }

    /// <summary>
    /// In a joined table, columns that describe the source objects, whichever key seems to determine them.
    /// </summary>
    public ImmutableArray<string> SourceColumns { get; init; } = [];

    /// <summary>In a joined table, columns that describe the target objects.</summary>
    public ImmutableArray<string> TargetColumns { get; init; } = [];

    /// <summary>Whether the relation is pairs, a matrix or baskets.</summary>
    public RelationLayout Layout { get; init; }

    /// <summary>
    /// Conditions that a link must meet, such as <c>rating &gt;= 4</c>. A matrix's cell is called <c>value</c>.
    /// </summary>
    public ImmutableArray<string> Where { get; init; } = [];

    /// <summary>The relation's column of amounts, such as an abundance, which <c>Discover</c> adds up.</summary>
    /// <remarks>A weight of 0 is no link, and repeated pairs add up. A matrix's cell is called <c>value</c>.</remarks>
    public string? Weight { get; init; }

    /// <summary>The relation's column of scores, such as stars, whose means <c>Discover</c> compares.</summary>
    /// <remarks>
    /// Repeated pairs get their mean. A matrix's cell is called <c>value</c>, and a blank one is no link.
    /// </remarks>
    public string? Rating { get; init; }

    /// <summary>Whether to drop and count links whose key is in no table. By default such a link is an error.</summary>
    public bool DropUnknownKeys { get; init; }

    /// <summary>Yes/no columns that describe a granule only where they are set.</summary>
    public ImmutableArray<string> Flags { get; init; } = [];

    /// <summary>Columns that hold several values, such as <c>Action|Comedy</c>.</summary>
    public ImmutableArray<string> Multi { get; init; } = [];

    /// <summary>What stands between the values of a <see cref="Multi"/> column.</summary>
    /// <remarks>Unless it is set, a column without any | may also use semicolons, commas or line breaks.</remarks>
    public string MultiSeparator
    {
        get => multiSeparator ?? "|";
        init => multiSeparator = value;
    }

    /// <summary>Columns to leave out.</summary>
    public ImmutableArray<string> Ignore { get; init; } = [];

    /// <summary>The attributes to keep. A table with none of these columns keeps all of its own.</summary>
    public ImmutableArray<string> Only { get; init; } = [];

    /// <summary>Columns that name the objects for display and describe no granule. A table has at most one.</summary>
    public ImmutableArray<string> Labels { get; init; } = [];

    /// <summary>
    /// Columns to keep as written although they look like numbers or dates, such as versions 1.1 and 1.10.
    /// </summary>
    public ImmutableArray<string> Text { get; init; } = [];

    /// <summary>Columns of numbers or dates to cut into intervals.</summary>
    public IReadOnlyDictionary<string, Cut> Cuts { get; init; } = ImmutableDictionary<string, Cut>.Empty;

    /// <summary>
    /// Columns of numbers or dates to cut into bands, where any run of neighbouring bands is a value.
    /// </summary>
    /// <example><code>Ranges = new Dictionary&lt;string, Cut&gt; { ["age"] = Cut.Round() }</code></example>
    public IReadOnlyDictionary<string, Cut> Ranges { get; init; } = ImmutableDictionary<string, Cut>.Empty;

    /// <summary>The texts that mean a missing value. A blank cell is always missing, and a key never is.</summary>
    public ImmutableArray<string> Missing { get; init; } = UsualMissing;

    /// <summary>The decimal mark, <c>.</c> or <c>,</c>. By default it is whichever fits the whole column.</summary>
    public char? DecimalMark
    {
        get;
        init =>
            field = value is null or '.' or ','
                ? value
                : throw new ArgumentException("The decimal mark is a point or a comma.", nameof(DecimalMark));
    }

    /// <summary>How to read a date such as 01/02/2024.</summary>
    public DateOrder DateOrder { get; init; }

    /// <summary>
    /// The most characters in a line of text. The default is 4 million, and the greatest is 16 million.
    /// </summary>
    public int MaxLineLength
    {
        get;
        init =>
            field = value is > 0 and <= LongestLine
                ? value
                : throw new ArgumentOutOfRangeException(
                    nameof(MaxLineLength),
                    $"The longest line must be from 1 to {Wording.Number(LongestLine)} characters."
                );
    } = 4_000_000;

    /// <summary>The most bytes that a workbook or an archive may unpack to. The default is 2 GiB.</summary>
    public long MaxUnpackedBytes
    {
        get;
        init =>
            field =
                value > 0
                    ? value
                    : throw new ArgumentOutOfRangeException(
                        nameof(MaxUnpackedBytes),
                        "The unpacked size must be at least 1 byte."
                    );
    } = 2L << 30;

    /// <summary>Whether new objects are being read, which keep the first table's ranges wherever they lie.</summary>
    internal bool IsRecipe { get; init; }

    /// <summary>The column of weights or ratings, if there is one.</summary>
    internal string? ValueColumn =>
        Weight is not null && Rating is not null
            ? throw new ArgumentException("A link has a Weight (--weight) or a Rating (--rating). Give only one.")
            : Weight ?? Rating;

    internal string ValueOption => Weight is null ? "Rating (--rating)" : "Weight (--weight)";

    /// <summary>The separator that was set, or null where it is to be found.</summary>
    internal string? GivenSeparator => multiSeparator;

    /// <summary>The separator that each column had in an earlier table, by which new objects are read.</summary>
    internal ImmutableDictionary<string, string> SeparatorsFound { get; init; } =
        ImmutableDictionary<string, string>.Empty;

    /// <summary>Whether a cell has no value. In a column of floats, the marker -999 is written -999.0.</summary>
    internal bool IsMissing(string cell) =>
        cell == ""
        || Missing.Contains(cell)
        || (cell.TrimEnd('0') is [.. var whole, '.' or ','] && cell[^1] == '0' && Missing.Contains(whole));

    /// <summary>These options for one table. The usual markers are values in a format that has its own.</summary>
    internal LoadOptions For(TableLog log) =>
        log.MarksMissing && Missing == UsualMissing ? this with { Missing = [] } : this;

    internal Conventions ConventionsOf(TableLog log) => new(log.IsTyped ? null : DecimalMark, DateOrder, log.Separator);

    internal TableRequest Request(CancellationToken cancellation) =>
        new(MaxLineLength, MaxUnpackedBytes, cancellation) { DecimalMark = DecimalMark };
}
