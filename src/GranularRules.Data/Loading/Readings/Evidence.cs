namespace GranularRules.Data;

/// <summary>
/// What the relation's header and first rows show about each column. Readings are weighed on these alone.
/// </summary>
internal sealed class Evidence
{
    /// <summary>Keys are looked for in so many columns, and in any later one whose name points to a side.</summary>
    private const int MostColumns = 30;

    private static readonly double[] Scales = [1, 5, 10];

    private readonly ObjectKeys[] sides;
    private readonly bool[] keepsKeys;
    private readonly int?[] given;
    private readonly string[] tested;

    /// <param name="table">The relation.</param>
    /// <param name="sides">The sources and the targets.</param>
    /// <param name="tested">The names of the columns that conditions test.</param>
    /// <param name="options">The layout and the columns that the caller chose.</param>
    public Evidence(Table table, ObjectKeys[] sides, string[] tested, LoadOptions options)
    {
        Table = table;
        Options = options;
        this.sides = sides;
        this.tested = tested;
        var cells = table.FirstRows.SelectMany(row => row.Cells.Take(MostColumns));
        keepsKeys = Array.ConvertAll(sides, side => side.AreKeptIn(cells));
        given = [Find(options.RelationSource, Role.Source), Find(options.RelationTarget, Role.Target)];
        if (given[0] is not null && given[0] == given[1])
            throw table.Log.Error(null, $"{Roles.RelationOptions} name the same column.");

        FirstLine = table.FirstRows.FirstOrDefault(row => row.Line == table.Header.Line) ?? table.Header;
        var isChosenByName = table.Header.Cells.Any(name =>
            name != ""
            && (
                Cells.SameName(name, options.RelationSource ?? "") || Cells.SameName(name, options.RelationTarget ?? "")
            )
        );
        MayLackHeader = table.HeaderIsGuessed && !isChosenByName && FirstLine.Cells.Take(2).Any(IsAnyKey);
        Rows = MayLackHeader ? [FirstLine, .. table.Sample] : table.Sample;
        var width = Rows.Append(table.Header).Max(row => row.Cells.Length);
        Columns =
        [
            .. Enumerable
                .Range(0, width)
                .Where(column => table.Header[column] != "" || Rows.Exists(row => row[column] != "")),
        ];
    }

    public Table Table { get; }

    public LoadOptions Options { get; }

    /// <summary>The line that was taken for the header, as it was written.</summary>
    public Row FirstLine { get; }

    /// <summary>Whether that line starts with keys, so that it counts among the rows and gives no names.</summary>
    public bool MayLackHeader { get; }

    public List<Row> Rows { get; }

    /// <summary>The columns that have a name or a value.</summary>
    public int[] Columns { get; }

    /// <summary>The columns in their usual order for keys, which is after any row numbers.</summary>
    public int[] AfterIndex => [.. Columns.SkipWhile(IsIndex)];

    public ObjectKeys this[Role side] => sides[(int)side];

    /// <summary>The column that the caller chose for a side.</summary>
    public int? Given(Role side) => given[(int)side];

    public bool Allows(RelationLayout layout) => Options.Layout == layout || Options.Layout == RelationLayout.Detect;

    public string Name(int column) => MayLackHeader ? "" : Table.Header[column];

    /// <summary>What an option calls the column.</summary>
    public string Title(int column) => Name(column) == "" ? Table.PlaceName(column) : Name(column);

    public bool IsKey(string cell, Role side) =>
        keepsKeys[(int)side] ? this[side].Column.Holds(cell) : cell != "" && this[side].Match(cell) >= 0;

    public bool IsAnyKey(string cell) => IsKey(cell, Role.Source) || IsKey(cell, Role.Target);

    public bool IsTested(string name) => tested.Any(column => Cells.SameName(column, name));

    public IEnumerable<string> CellsOf(int column) => Rows.Select(row => row[column]).Where(cell => cell != "");

    /// <summary>A row's cells in some columns, but for those that are missing.</summary>
    public string[] ValuesIn(Row row, int[] columns) =>
        [.. columns.Select(column => row[column]).Where(cell => !Options.IsMissing(cell))];

    /// <summary>How many different numbers of such values the rows have.</summary>
    public int LengthsIn(int[] columns) => Rows.DistinctBy(row => ValuesIn(row, columns).Length).Count();

    /// <summary>The share of some cells that are keys of a side.</summary>
    public double Fit(IEnumerable<string> cells, Role side) => ShareOf(cells, cell => IsKey(cell, side));

    /// <summary>The points for how well some cells fit a side's keys.</summary>
    public double FitPoints(IEnumerable<string> cells, Role side)
    {
        var rewritten = ShareOf(cells.Where(cell => IsKey(cell, side)), key => !this[side].Column.Holds(key));
        return Points.ForFit(Fit(cells, side)) - (Points.Rewritten * rewritten);
    }

    /// <summary>
    /// The shortest of the usual scales of ratings and quantities that holds a column, or infinity if none does.
    /// </summary>
    public double ScaleOf(int column)
    {
        bool Fits(string cell, double top) =>
            cell.Length < 5 && cell is not ['0', '0', ..] && Numbers.Read(cell, '.') <= top;
        return Scales.FirstOrDefault(top => CellsOf(column).All(cell => Fits(cell, top)), double.PositiveInfinity);
    }

    public double NameScore(string name, Role side) => Naming.Score(name, this[side], this[side.Other()]);

    /// <summary>The columns that may hold a side's keys.</summary>
    public IEnumerable<int> Candidates(Role side) =>
        Given(side) is { } column
            ? [column]
            : Columns.Where((at, i) => at != Given(side.Other()) && (i < MostColumns || NameScore(Name(at), side) > 0));

    /// <summary>The points for a column as the one that holds a side's keys.</summary>
    public double Score(int column, Role side)
    {
        var fit = FitPoints(CellsOf(column), side);
        if (IsIndex(column))
            return fit - Points.Named;
        var isOwnId = Cells.SameName(Name(column), "id") && Columns.Length > 2 && IsCounter(column);
        var name = isOwnId ? 0 : NameScore(Name(column), side);
        var isMeasure =
            Names.IsMeasure(Name(column)) || IsTested(Title(column)) || AreRatings([.. CellsOf(column)], side);
        if (name <= 0 && isMeasure && Columns.Length > 2)
            return Math.Max(fit - Points.Sign, 0) + name;
        return fit + name;
    }

    public bool Repeats(int column) => Rows.DistinctBy(row => row[column]).Count() < Rows.Count;

    /// <summary>Whether the column counts up by one from row to row.</summary>
    public bool IsCounter(int column) =>
        Rows.Count > 1
        && Rows.Select((row, i) => Numbers.Read(row[column], '.') - i).Distinct().ToArray() is [not null];

    /// <summary>Whether cells are a few small numbers in no order, where the side has many more keys.</summary>
    public bool AreRatings(string[] cells, Role side)
    {
        if (cells.Length < 5 || !cells.All(cell => Numbers.Read(cell, '.') <= 10))
            return false;
        double[] numbers = [.. cells.Select(cell => Numbers.Read(cell, '.').GetValueOrDefault())];
        if (this[side].Count < 2 * Math.Max(5, numbers.Max()))
            return false;

        // A file that is sorted by a key starts with small keys too.
        return !numbers.SequenceEqual(numbers.Order());
    }

    /// <summary>Whether the column holds the row numbers that pandas and R write.</summary>
    public bool IsIndex(int column)
    {
        var name = Table.Header[column];
        if (MayLackHeader || !Names.IsIndex(name) || Columns.Count(other => other > column) < 2)
            return false;
        if (name == "")
            return column < Table.Header.Cells.Length && CellsOf(column).All(cell => Numbers.IsDigits(cell));
        var isKeyName = sides.Any(side => side.Column.Name == name) || Table.Header[column + 1] == "Y";
        return !isKeyName && !Repeats(column);
    }

    private static double ShareOf(IEnumerable<string> cells, Func<string, bool> test)
    {
        var all = cells.ToList();
        return (double)all.Count(test) / Math.Max(1, all.Count);
    }

    private int? Find(string? name, Role side) => name is null ? null : Table.Find(name, side.RelationOption());
}
