namespace GranularRules.Data;

/// <summary>Gives each column of a joined table to the side whose key determines it.</summary>
internal sealed class ColumnSplit(ObjectRows rows, JoinedSide sources, JoinedSide targets, LoadOptions options)
{
    private const string Overrule = "SourceColumns (--source-columns) or TargetColumns (--target-columns)";

    private readonly JoinedSide[] sides = [sources, targets];

    /// <summary>Fills the columns of both sides, and reports the split.</summary>
    public void Assign(CancellationToken cancellation)
    {
        var given = Given();

        // A link's value may happen to follow one key, as when every count is 1.
        var values = options.ValueColumn is { } name ? rows.Find(name, options.ValueOption) : null;
        var neither = new List<RawColumn>();
        foreach (var column in rows.Columns.Where(column => column != sources.Key && column != targets.Key))
        {
            cancellation.ThrowIfCancellationRequested();
            var side = given.GetValueOrDefault(column) ?? (column == values ? null : SideOf(column));
            (side?.Columns ?? neither).Add(column);
        }

        // The row numbers that pandas and R write are no column of the user's.
        neither.RemoveAll(column => column.Name == "");
        static string List(List<RawColumn> columns) => Cells.QuoteAll(columns.Select(column => column.Name), 30);
        rows.Log.Note(
            $"One joined table. Columns of the sources: {List(sources.Columns)}. "
                + $"Of the targets: {List(targets.Columns)}. "
                + $"Of neither: {List(neither)}. To move one, set {Overrule}."
        );
    }

    private Dictionary<RawColumn, JoinedSide> Given()
    {
        var given = new Dictionary<RawColumn, JoinedSide>();
        foreach (var side in sides)
        {
            foreach (var name in side == sources ? options.SourceColumns : options.TargetColumns)
            {
                var column = rows.Find(name, side.Role.ColumnsOption());
                if (given.GetValueOrDefault(column, side) != side)
                    throw rows.Log.Error(
                        null,
                        $"{Cells.Quote(column.Name)} is given to both sides. Keep it in {Overrule}."
                    );
                given[column] = side;
            }
        }
        return given;
    }

    private JoinedSide? SideOf(RawColumn column)
    {
        var uses = Array.ConvertAll(sides, side => ColumnPlan.NamedUse(column, side.Role, options));
        if (column.IsIndex || column.Name == "")
            return null;

        // An option such as source.year says whose the column is.
        if ((uses[0] is null) != (uses[1] is null) && (uses[0] ?? uses[1]) != ColumnUse.Ignore)
            return uses[0] is null ? targets : sources;
        var isIgnored = (uses[0] ?? uses[1]) == ColumnUse.Ignore;
        switch (Array.FindAll(sides, side => side.Determines(column)))
        {
            case [var only]:
                if (only.Repeated == 0 && !isIgnored)
                    rows.Log.Note(
                        $"No {only.Role.Word()} has two rows, "
                            + $"so {Cells.Quote(column.Name)} could as well describe the links."
                    );
                return only;
            case [_, _]:
                return isIgnored ? null : Tied(column);
            default:
                if (!isIgnored)
                    OnNeither(column, isWanted: uses[0] is not null);
                return null;
        }
    }

    /// <summary>Where both keys determine a column, its name, its place or the number of objects decides.</summary>
    private JoinedSide Tied(RawColumn column)
    {
        var letters = Names.Letters(column.Name);
        bool IsNamed(JoinedSide side) =>
            Names.Stem(side.Key.Name) is { Length: > 2 } stem && letters.StartsWith(stem, StringComparison.Ordinal);
        if (Array.FindAll(sides, IsNamed) is [var named])
            return named;

        var doubt = $"Both keys determine {Cells.Quote(column.Name)}";
        var likely = Preceding(column) ?? Coarser() ?? (column.Texts.Count == 1 ? sources : null);
        if (likely is null)
        {
            throw rows.Log.Error(
                null,
                $"{doubt}, so it could describe either side. Put it in {Overrule}, or in Ignore (--ignore)."
            );
        }
        rows.Log.Warn(
            null,
            $"{doubt}. It is given to the {likely.Role.Word()}s. "
                + $"If that is wrong, put it in {likely.Role.Other().ColumnsOption()}."
        );
        return likely;
    }

    /// <summary>
    /// Where each source has one target, its key determines all that the target's does, and so shows nothing.
    /// </summary>
    private JoinedSide? Coarser() => Array.FindAll(sides, side => side.Repeated > 0) is [var only] ? only : null;

    /// <summary>
    /// A join puts each table's columns after its key. Two keys side by side say nothing of the rest.
    /// </summary>
    private JoinedSide? Preceding(RawColumn column)
    {
        int Place(RawColumn one) => Array.IndexOf(rows.Columns, one);
        var startsWithKey = sides.Any(side => side.Key == Array.Find(rows.Columns, one => !one.IsIndex));
        if (Math.Abs(Place(sources.Key) - Place(targets.Key)) == 1 || !startsWithKey)
            return null;
        return sides.Where(side => Place(side.Key) < Place(column)).MaxBy(side => Place(side.Key));
    }

    /// <summary>
    /// One typing mistake makes a column seem to describe the links, and it must not vanish for that in silence.
    /// </summary>
    private void OnNeither(RawColumn column, bool isWanted)
    {
        var (side, clashes) = sides
            .Select(side => (Side: side, Rows: side.Clashes(column).ToList()))
            .MinBy(found =>
                found.Side.Repeated == 0 ? double.MaxValue : (double)found.Rows.Count / found.Side.Repeated
            );
        bool IsGap(int row) => options.IsMissing(column[row]) || options.IsMissing(column[side.FirstRow(row)]);
        var isNear = clashes.Count * 2 <= side.Repeated || clashes.TrueForAll(IsGap);
        if (!isWanted && (!isNear || (Names.IsMeasure(column.Name) && clashes.Count * 10 > side.Repeated)))
            return;

        var cause = $"Neither key determines {Cells.Quote(column.Name)}";
        int? line = null;
        if (clashes is [var row, ..])
        {
            line = rows.LineOf(row);
            cause +=
                $": for {Cells.Quote(side.Key[row])} it is {Cells.Quote(column[row])} here, and "
                + $"{Cells.Quote(column[side.FirstRow(row)])} on line {rows.LineOf(side.FirstRow(row))}";
        }
        var remedy =
            $"If it describes one side, make that side's rows agree, or put it in both Multi (--multi) and {Overrule}.";
        if (isWanted)
            throw rows.Log.Error(line, $"{cause}. So it cannot be an attribute. {remedy}");
        rows.Log.Warn(line, $"{cause}. So it is left out. {remedy}");
    }
}
