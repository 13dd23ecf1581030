namespace GranularRules.Data;

/// <summary>
/// The readings as baskets: a key, and the other side's keys in the cells that follow or in one cell.
/// </summary>
/// <example>
/// With customers c1, c2 and products p1 to p3, the row <c>c1,p1,p3</c> is two links. Each method proposes a reading
/// and gives it points. The readings as pairs and as a matrix get points too, and the most points win.
/// </example>
internal sealed class BasketReadings(Evidence evidence, Role side, int key)
{
    private readonly Role other = side.Other();
    private readonly bool isCertain = evidence.Options.Layout == RelationLayout.Baskets;

    public static IEnumerable<Reading> Of(Evidence evidence) =>
        from side in new[] { Role.Source, Role.Target }
        from key in evidence.Candidates(side).Take(5)
        let readings = new BasketReadings(evidence, side, key)
        let reading = readings.InOneCell() ?? readings.InColumns() ?? readings.BesideRowNames()
        where reading is not null
        select reading;

    /// <summary>Whether many rows have a value twice, as ratings do and baskets do not.</summary>
    /// <example>
    /// <c>1,5,3,5</c> has 5 twice. Where over a quarter of the rows do so, the cells are stars.
    /// </example>
    public static bool RepeatWithinRows(Evidence evidence, int[] columns)
    {
        bool Repeats(Row row) =>
            evidence.ValuesIn(row, columns) is var cells && cells.Distinct().Count() < cells.Length;
        return evidence.Rows.Count(Repeats) * 4 > evidence.Rows.Count;
    }

    /// <summary>The items share one cell.</summary>
    /// <example>
    /// <c>c1,"p1;p3"</c>, or <c>c1,p1 p3</c>.
    /// </example>
    private Reading? InOneCell()
    {
        var lists = evidence.Candidates(other).Where(column => column != key && HoldsLists(column));
        var readings = lists.Select(column =>
        {
            var fit = evidence.Fit(Items(column), other);
            return Scored([column], fit, evidence.NameScore(evidence.Name(column), other) + Points.Sign);
        });
        return readings.MaxBy(reading => reading.Score);
    }

    /// <summary>Each item has a cell.</summary>
    /// <example>
    /// <c>c1,p1,p3</c> and <c>c2,p2</c>. The first item alone would fit pairs too, so the later ones must also be keys.
    /// </example>
    private Reading? InColumns()
    {
        if (evidence.Given(other) is { } given)
        {
            // A column that was named alone holds the baskets' owners, unless it is the last.
            var holdsItems = evidence.Given(side) is not null || given == evidence.Columns[^1];
            return isCertain && holdsItems ? Scored([given], evidence.Fit(Items(given), other), 0) : null;
        }
        var isFirst = evidence.AfterIndex.FirstOrDefault() == key;
        if (!isFirst && evidence.Given(side) is null && evidence.NameScore(evidence.Name(key), side) <= 0)
            return null;

        int[] columns = [.. evidence.Columns.Where(column => MayHoldItems(column) && !IsAboutTheBasket(column))];
        string[] later = [.. columns.Skip(1).SelectMany(Items)];
        if (columns.Length == 0 || (later.Length == 0 && !isCertain && !AreNumbered(columns)))
            return null;

        var fit = evidence.Fit(columns.SelectMany(Items), other);
        if (!AreNumbered(columns) && later.Length > 0)
            fit = Math.Min(fit, evidence.Fit(later, other));
        var areAlike = AreNumbered(columns) || columns.Skip(1).All(IsUnnamed);
        var name = areAlike ? evidence.NameScore(evidence.Name(columns[0]), other) : 0;
        return Scored(columns, fit, name + Signs(columns, later)) with { IsOpenEnded = true };
    }

    /// <summary>R and pandas write row names where they write row numbers, so those may be the owners' keys.</summary>
    /// <example>
    /// Under the header <c>,V1,V2</c>, the row <c>1,4,7</c> may be customer 1's basket, or row 1 with the pair 4, 7.
    /// A row <c>2,5,NA</c> is shorter, which a pair never is.
    /// </example>
    private Reading? BesideRowNames()
    {
        int[] columns = [.. evidence.Columns.Where(column => column > key)];
        if (!evidence.IsIndex(key) || evidence.Given(other) is not null || !AreNumbered(columns))
            return null;
        if (evidence.Fit(evidence.CellsOf(key), side) < 1 || RepeatWithinRows(evidence, columns))
            return null;

        // Pairs whose rating is sometimes missing have rows of two lengths as well.
        var mayBeRated = columns.Length == 3 && Items(columns[2]).All(cell => Numbers.Read(cell, '.') <= 10);
        var sign = evidence.LengthsIn(columns) > (mayBeRated ? 2 : 1) ? Points.Sign : 0;

        // What the column lost for looking like row numbers is given back.
        var fit = evidence.Fit(columns.SelectMany(Items), other);
        return Scored(columns, fit, Points.Named + sign) with { IsOpenEnded = true };
    }

    /// <summary>What tells baskets from pairs that have further columns.</summary>
    /// <example>
    /// For baskets: the header <c>id,item1,item2</c>, or the rows <c>1,4,7,9</c> and <c>2,5</c>, whose lengths differ.
    /// Against: <c>1,4,5</c> and <c>1,7,3</c>, where the owner comes again and the last cell may be a rating.
    /// </example>
    private double Signs(int[] columns, string[] later)
    {
        if (RepeatWithinRows(evidence, columns))
            return AreNumbered(columns) ? 0 : -Points.Sign;
        if (AreNumbered(columns))
            return Points.Sign;
        if (evidence.AreRatings(later, other))
            return -Points.Sign;

        var keysRepeat = evidence.Repeats(key);
        var lengthsDiffer = evidence.LengthsIn(evidence.Columns) > 1;
        var areCutShort = !keysRepeat && evidence.Rows.Select(row => row.Cells.Length).Distinct().Count() > 1;
        var mayBeOneMeasure = columns.Length == 2 && !areCutShort && later.All(cell => Numbers.Read(cell, '.') <= 10);
        var areWords = !later.Any(Numbers.IsNumber);
        if (columns.Skip(1).All(IsUnnamed) && !mayBeOneMeasure && (lengthsDiffer || (areWords && !keysRepeat)))
            return evidence.Fit(later, other) > 0.5 ? Points.Sign : 0;
        return keysRepeat && !areWords ? -Points.Sign : 0;
    }

    private Reading Scored(int[] columns, double fit, double points) =>
        new(RelationLayout.Baskets, side, key, columns)
        {
            Score = evidence.Score(key, side) + Points.ForFit(fit) + (fit > 0 ? points - Inexactness(columns) : 0),
            Fit = Math.Min(fit, evidence.Fit(evidence.CellsOf(key), side)),
            IsUsual = side == Role.Source && evidence.AfterIndex.FirstOrDefault() == key,
        };

    /// <summary>Items follow their owner's key, unless their columns are numbered.</summary>
    private bool MayHoldItems(int column) =>
        column > key || (column < key && !IsUnnamed(column) && char.IsAsciiDigit(evidence.Name(column)[^1]));

    /// <summary>The points lost for items that are keys only after rewriting.</summary>
    /// <example>
    /// The item <c>007</c> finds the key <c>7</c>, but counts for less than <c>7</c> would.
    /// </example>
    private double Inexactness(int[] columns)
    {
        string[] items = [.. columns.SelectMany(Items)];
        return Points.ForFit(evidence.Fit(items, other)) - evidence.FitPoints(items, other);
    }

    private IEnumerable<string> Items(int column) =>
        evidence.CellsOf(column).SelectMany(cell => BasketCell.Split(cell, IsItem, evidence.Options));

    private bool IsItem(string cell) => evidence.IsKey(cell, other);

    /// <summary>A rating of 4,5 would split into two keys, and so would a date or a name with a number in it.</summary>
    private bool HoldsLists(int column)
    {
        string[] odd = [.. evidence.CellsOf(column).Where(cell => !IsItem(cell) && !evidence.Options.IsMissing(cell))];
        var isNamed = evidence.NameScore(evidence.Name(column), other) > 0 || evidence.Given(other) == column;
        if (odd.Length == 0 || (!isNamed && !isCertain && evidence.Columns.Length > 2 && odd.All(Numbers.IsNumber)))
            return false;
        var parts = odd.SelectMany(cell => BasketCell.Split(cell, IsItem, evidence.Options));
        return evidence.Fit(parts, other) > 0.75 && (isNamed || !Names.IsMeasure(evidence.Name(column)));
    }

    /// <summary>
    /// Whether a column is a date, a total or the like: it has a name of its own, and holds no items.
    /// </summary>
    /// <example>
    /// In <c>customer,date,item1,item2,total</c>, the second column and the last.
    /// </example>
    private bool IsAboutTheBasket(int column)
    {
        var name = evidence.Name(column);
        if (evidence.IsTested(evidence.Title(column)))
            return true;
        if (IsUnnamed(column) || (char.IsAsciiDigit(name[^1]) && !Names.IsMeasure(name)))
            return false;
        var isMeasure = Names.IsMeasure(name) && evidence.NameScore(name, other) <= 0;
        return isMeasure || (Items(column).Any() && !Items(column).Any(IsItem));
    }

    /// <summary>Whether the columns are called item1, item2 and so on.</summary>
    private bool AreNumbered(int[] columns) => AreNamedAlike(columns) || AreCountedFromZero(columns);

    /// <summary>pandas calls the columns that it makes of lists 0, 1 and so on.</summary>
    private bool AreCountedFromZero(int[] columns) =>
        columns.Length > 1 && columns.Index().All(column => evidence.Name(column.Item) == Wording.Number(column.Index));

    private bool AreNamedAlike(int[] columns) =>
        columns.Length > 1
        && !columns.Any(IsUnnamed)
        && columns
            .Select(column => Names.Unnumbered(evidence.Name(column)))
            .Distinct(StringComparer.OrdinalIgnoreCase)
            .Count() == 1;

    /// <summary>Whether the column has no name, or one that a tool made up: V3 after V1, or "Unnamed: 3".</summary>
    private bool IsUnnamed(int column) =>
        Names.Unnumbered(evidence.Name(column)) is var stem
        && (stem is "" or "Unnamed" || stem == Names.Unnumbered(evidence.Name(key)));
}
