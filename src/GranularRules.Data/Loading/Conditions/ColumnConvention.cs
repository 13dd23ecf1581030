namespace GranularRules.Data;

/// <summary>Which of two conventions a cell can be read by, or meets a condition by.</summary>
[Flags]
internal enum Ways
{
    Neither = 0,

    /// <summary>With a decimal point, or with the day first.</summary>
    First = 1,

    /// <summary>With a decimal comma, or with the month first.</summary>
    Second = 2,

    Both = First | Second,
}

/// <summary>Finds how one tested column writes its numbers or dates, from cells that arrive on any thread.</summary>
/// <remarks>
/// 1.250 means 1250 beside 1.250,50, wherever in the file that stands. So a cell in doubt waits for the end.
/// </remarks>
internal sealed class ColumnConvention(bool isDates, Conventions known, TableLog log)
{
    private readonly char[] marks = known.Marks;
    private readonly bool[] dayFirsts = known.DayFirsts;
    private readonly Lock gate = new();
    private int shown;
    private volatile bool hasHundreds;
    private (int Line, string Cell, string Condition)? firstDoubt;

    /// <summary>The conventions that some cell could only be read by.</summary>
    public Ways Shown => (Ways)Volatile.Read(ref shown);

    /// <summary>A quick test that rules out whole numbers, and dates that start with their year.</summary>
    public bool MayBeShownBy(ReadOnlySpan<char> cell) =>
        isDates ? cell.IndexOfAny('/', '-') is 1 or 2 : cell.ContainsAny('.', ',');

    public char MarkOf(Ways way) => way == Ways.First ? marks[0] : marks[^1];

    /// <summary>The cell by each convention. A cell that fits only one shows that this is the column's.</summary>
    public (double? First, double? Second) Read(string cell)
    {
        var first = isDates ? Dates.Read(cell, dayFirsts[0]) : Numbers.Read(cell, marks[0]);
        if (Numbers.IsDigits(cell))
        {
            if (!hasHundreds && Conventions.IsHundreds(cell))
                hasHundreds = true;
            return (first, first);
        }
        var second = isDates ? Dates.Read(cell, dayFirsts[^1]) : Numbers.Read(cell, marks[^1]);
        if (first.HasValue != second.HasValue)
            Interlocked.Or(ref shown, (int)(first.HasValue ? Ways.First : Ways.Second));
        return (first, second);
    }

    /// <summary>Remembers a cell that meets a condition by one convention only.</summary>
    public void Doubt(int line, string cell, string condition)
    {
        lock (gate)
        {
            if (firstDoubt is null || line < firstDoubt.Value.Line)
                firstDoubt = (line, cell, condition);
        }
    }

    /// <summary>
    /// The column's convention, once every cell has been seen. An error where it matters and is not known.
    /// </summary>
    public Ways Settle()
    {
        if (firstDoubt is not var (line, cell, condition) || Shown is Ways.First or Ways.Second)
            return Shown;
        if (Shown == Ways.Neither && !isDates && known.TrustsPoint(cell, hasHundreds))
            return Ways.First;
        throw log.Error(
            line,
            $"The condition {condition} cannot be tested. "
                + (Shown == Ways.Both ? "The column mixes two ways of writing, and " : "No other cell settles it, and ")
                + $"{Cells.Quote(cell)} {(isDates ? Conventions.DateAdvice : Conventions.NumberAdvice)}"
        );
    }
}
