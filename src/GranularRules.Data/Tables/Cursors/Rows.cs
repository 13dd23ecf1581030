namespace GranularRules.Data;

/// <summary>
/// A cursor over consecutive rows of a table. Different cursors of one table may run on different threads.
/// </summary>
internal abstract class Rows : IDisposable
{
    /// <summary>The number of cells in the current row.</summary>
    public int Width { get; protected set; }

    /// <summary>The line on which the current row starts.</summary>
    public abstract int Line { get; }

    /// <summary>A trimmed cell of the current row, valid until the next row.</summary>
    public abstract ReadOnlySpan<char> this[int column] { get; }

    public abstract bool Next();

    public abstract void Dispose();

    /// <summary>Two cells in one call, which matters at a hundred million rows.</summary>
    public virtual void Get(int one, int other, out ReadOnlySpan<char> first, out ReadOnlySpan<char> second)
    {
        first = this[one];
        second = this[other];
    }

    public bool IsBlank()
    {
        for (var column = 0; column < Width; column++)
        {
            if (!this[column].IsEmpty)
                return false;
        }
        return true;
    }

    public Row Copy() =>
        new(Line, [.. Enumerable.Range(0, Width).Select(column => Cells.Clean(this[column].ToString()))]);
}

/// <summary>A row held as strings.</summary>
internal sealed record Row(int Line, string[] Cells)
{
    /// <summary>The number of cells that are not blank.</summary>
    public int Filled => Cells.Count(cell => cell != "");

    /// <summary>The cells that are not blank, as a message shows them.</summary>
    public string Quoted => Data.Cells.Quote(string.Join(' ', Cells.Where(cell => cell != "")));

    /// <summary>A cell, or blank beyond the row's end.</summary>
    public string this[int column] => column < Cells.Length ? Cells[column] : "";
}

/// <summary>A cursor over rows held as strings.</summary>
internal sealed class ListedRows(IEnumerable<Row> rows) : Rows
{
    private readonly IEnumerator<Row> cursor = rows.GetEnumerator();

    public override int Line => cursor.Current.Line;

    public override ReadOnlySpan<char> this[int column] => Cells.Trim(cursor.Current.Cells[column]);

    public override bool Next()
    {
        if (!cursor.MoveNext())
            return false;
        Width = cursor.Current.Cells.Length;
        return true;
    }

    public override void Dispose() => cursor.Dispose();
}
