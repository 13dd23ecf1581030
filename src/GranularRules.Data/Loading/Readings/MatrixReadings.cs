namespace GranularRules.Data;

/// <summary>
/// The readings as a matrix: one side's keys in a column and the other's in the header, either way round.
/// </summary>
/// <example>
/// <code>
/// ,p1,p2
/// c1,1,0
/// </code>
/// links c1 with p1. Were both sides numbered 1, 2, 3, the rows could be either side's. Then a corner cell that says
/// "customer" decides, or else a header that lists every product.
/// </example>
internal sealed class MatrixReadings
{
    // Where both sides are numbered, the keys fit either way. These decide, each outweighing those after it.
    private const double FitsInFull = 6,
        CornerNamed = 2,
        ListsAll = 1.5;

    private readonly Evidence evidence;
    private readonly Table table;
    private readonly int[] columns;
    private readonly string[] names;
    private readonly int[][] heads;

    private MatrixReadings(Evidence evidence)
    {
        this.evidence = evidence;
        table = evidence.Table;

        // Row numbers without a name may stand before the keys, which may themselves be an earlier file's row names.
        bool NamesKeys(string name) =>
            Math.Abs(evidence.NameScore(name, Role.Source)) == Points.Named
            || (Names.IsIndex(name) && !evidence.IsAnyKey(name));
        var hasIndex =
            table.Columns is [var index, var next, _, ..] && table.Header[index] == "" && NamesKeys(table.Header[next]);
        columns = hasIndex ? table.Columns[1..] : table.Columns;
        names = Array.ConvertAll(columns, column => table.Header[column]);
        var mayHavePrefix =
            IsCertain
            || evidence.IsTested("value")
            || AreFlags(columns[1..])
            || MatrixHeads.Prefixes(names[1..]).Any(Names.IsMeasure);
        heads =
        [
            MatrixHeads.Of(names, evidence[Role.Source], mayHavePrefix),
            MatrixHeads.Of(names, evidence[Role.Target], mayHavePrefix),
        ];
    }

    private bool IsCertain => evidence.Options.Layout == RelationLayout.Matrix;

    /// <summary>None, unless most column names are keys or the caller asked for a matrix.</summary>
    public static List<Reading> Of(Evidence evidence)
    {
        var matrix = new MatrixReadings(evidence);
        var areBothGiven = evidence.Given(Role.Source) is not null && evidence.Given(Role.Target) is not null;
        if (!matrix.IsCertain && areBothGiven)
            return [];
        Role[] sides = [Role.Source, Role.Target];
        var allowed = sides.Where(side => evidence.Given(side) is not null || evidence.Given(side.Other()) is null);
        List<Reading> readings =
            !matrix.IsCertain && matrix.StartsWithLinks()
                ? []
                : [.. allowed.Select(matrix.WithRowsOf).OfType<Reading>()];
        if (readings.Count == 0)
            matrix.RefuseIfKeyless();
        return readings;
    }

    /// <summary>
    /// Links without a header also have keys in their first row, but some of each side, or only 0 and 1.
    /// </summary>
    /// <example>
    /// The first row <c>c1,p2,5</c> has a customer and a product, so it is a pair. <c>c1,1,0,1</c> is a row of a matrix
    /// whose header is missing. Neither is a header, as <c>,p1,p2</c> is.
    /// </example>
    private bool StartsWithLinks()
    {
        if (columns.Length < 2)
            return true;
        if (columns.Length > 3 && names.Skip(1).All(name => name is "0" or "1"))
            return true;
        if (ArePaddedBaskets())
            return true;

        // Baskets that are each one longer than the first look like R's rows below a header without a corner.
        var lacksCorner = evidence.FirstLine.Cells.Length < table.Header.Cells.Length;
        var holdsOnlyKeys = lacksCorner && table.Sample.TrueForAll(row => row.Cells.All(evidence.IsAnyKey));
        if (holdsOnlyKeys && evidence.MayLackHeader && !evidence.IsTested("value") && !AreFlags(columns[1..]))
            return true;
        var hasOneOfEach = (heads[0][0] >= 0 && heads[1][1] >= 0) || (heads[1][0] >= 0 && heads[0][1] >= 0);
        return hasOneOfEach || (columns.Length == 2 && !AreFlags(columns[1..]));
    }

    /// <summary>
    /// R and pandas number the columns of baskets, and those numbers may be keys too. But a matrix has gaps within
    /// its rows, and values that come twice.
    /// </summary>
    /// <example>
    /// Under the header <c>,0,1,2</c>, the rows <c>1,4,7,9</c> and <c>2,5,,</c> are baskets: they are filled from the
    /// left. <c>1,4,,4</c> is a matrix's row.
    /// </example>
    private bool ArePaddedBaskets()
    {
        const int FewestRows = 5;
        var cells = columns[1..];
        if (evidence.IsTested("value") || AreFlags(cells))
            return false;
        bool IsBasket(Row row) =>
            evidence.ValuesIn(row, cells) is var items
            && items.SequenceEqual(cells[..items.Length].Select(column => row[column]))
            && items.Distinct().Count() == items.Length
            && items.All(evidence.IsAnyKey);

        // A few rows, or full ones, may be a matrix of ranks, unless the columns count from a 0 that is no key.
        var areRagged = table.Sample.Count >= FewestRows && evidence.LengthsIn(cells) > 1;
        return (areRagged || (names[1] == "0" && !evidence.IsAnyKey("0"))) && table.Sample.TrueForAll(IsBasket);
    }

    /// <summary>The reading in which each row is an object of this side, or null.</summary>
    /// <example>
    /// Under <c>id,p1,p2,p9,Total</c>, the rows' keys are in <c>id</c>, the first name that is no key. <c>Total</c> is
    /// left out. Two of the other three names are products, which is over half, so this may be a matrix.
    /// </example>
    private Reading? WithRowsOf(Role side)
    {
        var across = heads[(int)side.Other()];
        var key = evidence.Given(side) ?? columns[Math.Max(0, Array.IndexOf(across, -1))];
        int[] kept =
        [
            .. Enumerable
                .Range(0, columns.Length)
                .Where(i => columns[i] != key && names[i] != "" && (across[i] >= 0 || !IsRemark(i))),
        ];
        var found = kept.Count(i => across[i] >= 0);
        if (!IsCertain && found * 2 <= kept.Length)
            return null;

        if (!across.Contains(-1) && evidence.Given(side) is null && LacksKeys(key, side))
            throw table.Log.Error(
                table.Header.Line,
                $"Every column of this matrix is headed by a key of {evidence[side.Other()].Log.Name}, so no "
                    + "column holds the rows' keys. "
                    + $"If the rows are in the order of {evidence[side].Log.Name}, set Relation{side} "
                    + $"(--relation-{side.Word()} \"#\")."
            );

        var rowKeys = table
            .Sample.Select(row => row[key])
            .Where(cell => evidence.IsKey(cell, side) || !Names.IsSummary(cell));
        var rowFit = evidence.Fit(rowKeys, side);
        var headFit = (double)found / Math.Max(1, kept.Length);
        var score = evidence.FitPoints(rowKeys, side) + Points.ForFit(headFit);
        score -= kept.Any(i => across[i] >= 0 && !evidence[side.Other()].Column.Holds(names[i])) ? Points.Rewritten : 0;
        score += rowFit == 1 && headFit == 1 ? FitsInFull : 0;
        score += CornerNamed * Math.Sign(evidence.NameScore(table.Header[key], side));
        score += found == evidence[side.Other()].Count ? ListsAll : 0;
        return new(RelationLayout.Matrix, side, key, Array.ConvertAll(kept, i => columns[i]))
        {
            Score = score,
            Fit = Math.Min(rowFit, headFit),
            IsUsual = side == Role.Source,
            Heads = Array.ConvertAll(kept, i => across[i]),
        };
    }

    /// <summary>A matrix's corner may be a key by chance. Its rows then still have one key each.</summary>
    /// <example>
    /// Under the header <c>1,2,3</c>, a first column of 0, 1, 0 repeats itself, so it holds cells and not keys.
    /// </example>
    private bool LacksKeys(int column, Role side)
    {
        var cells = table.Sample.ConvertAll(row => row[column]);
        var areValues = cells.TrueForAll(cell =>
            evidence.Options.IsMissing(cell) || Flags.Read(cell) is not null || Numbers.IsNumber(cell)
        );

        // Where the header fits both sides, the one with as many objects as there are columns heads it.
        var fitsBetter =
            !heads[(int)side].Contains(-1)
            && evidence[side].Count == names.Length
            && evidence[side.Other()].Count != names.Length;
        return areValues && !fitsBetter && (cells.Distinct().Count() < cells.Count || !cells.Exists(evidence.IsAnyKey));
    }

    /// <summary>Whether a column holds totals or text, and so is no part of the matrix.</summary>
    private bool IsRemark(int i)
    {
        bool IsText(string cell) =>
            !evidence.Options.IsMissing(cell) && Flags.Read(cell) is null && !Numbers.IsNumber(cell);
        var cells = table.Sample.Select(row => row[columns[i]]).Where(IsText);
        return Names.IsSummary(names[i]) || (cells.Any() && !cells.Any(evidence.IsAnyKey));
    }

    private bool AreFlags(int[] some) =>
        table.Sample.TrueForAll(row =>
            some.All(column => evidence.Options.IsMissing(row[column]) || Flags.Read(row[column]) is not null)
        );

    /// <summary>
    /// The first columns of a matrix without keys could pass for pairs, as 0 and 1 are often keys too.
    /// </summary>
    /// <example>
    /// Under <c>id,V1,V2,V3</c>, the row <c>7,1,0,1</c> would link 7 with the product 1 in silence.
    /// </example>
    private void RefuseIfKeyless()
    {
        var cells = columns[1..];
        var fewestObjects = Math.Min(evidence[Role.Source].Count, evidence[Role.Target].Count);
        if (cells.Length < 3 || table.Sample.Count < 2 || fewestObjects < 3)
            return;
        var isNamed = names.Skip(1).Any(name => Math.Abs(evidence.NameScore(name, Role.Source)) == Points.Named);
        var startsWithBasket = evidence.MayLackHeader && names.Skip(1).Any(name => Flags.Read(name) is null);
        var isBinary =
            !startsWithBasket && AreFlags(cells) && table.Sample.Exists(row => Flags.Read(row[cells[0]]) != true);
        var areNumbered = !evidence.MayLackHeader && names.Skip(1).Select(Names.Unnumbered).Distinct().Count() == 1;

        // A matrix has one row for each object, and its corner is not numbered along with the rest, as R's V1 is.
        var hasCorner = Names.Unnumbered(names[0]) != Names.Unnumbered(names[1]);
        var areRatings =
            areNumbered && hasCorner && !evidence.Repeats(columns[0]) && RepeatAsRatings(cells, fewestObjects);
        if (isNamed || !(isBinary || areRatings))
            return;
        throw table.Log.Error(
            table.Header.Line,
            $"This looks like a {(isBinary ? "0/1 matrix" : "matrix of ratings")}, "
                + $"but its header ({table.NameList()}) does not hold the keys of {evidence[Role.Target].Log.Name}. "
                + "A matrix needs one side's keys in its header, and the other's in its first column. "
                + "If the names end in keys, or the rows are pairs or baskets, set Layout (--layout)."
        );
    }

    /// <summary>Beside row numbers, R's V1 may hold keys, and a small key often comes again in its row.</summary>
    private bool RepeatAsRatings(int[] cells, int fewestObjects)
    {
        if (!evidence.IsIndex(columns[0]))
            return BasketReadings.RepeatWithinRows(evidence, cells);
        if (cells.Length > 3)
            return BasketReadings.RepeatWithinRows(evidence, cells[1..]);

        // Three columns are rated pairs, unless they could be a whole side's.
        var mayBeMatrix = fewestObjects == 3 && double.IsFinite(evidence.ScaleOf(cells[0]));
        return mayBeMatrix && BasketReadings.RepeatWithinRows(evidence, cells);
    }
}
