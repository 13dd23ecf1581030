namespace GranularRules.Data;

/// <summary>Which number comes first in a date such as 01/02/2024.</summary>
public enum DateOrder
{
    /// <summary>Whichever fits the whole column. Where both do, the dates cannot be cut or compared.</summary>
    Detect,

    /// <summary>01/02/2024 is in February.</summary>
    DayFirst,

    /// <summary>01/02/2024 is in January.</summary>
    MonthFirst,
}

/// <summary>What is known about how one table writes its numbers and dates.</summary>
/// <param name="DecimalMark">The decimal mark, or null where the column must tell.</param>
/// <param name="DateOrder">The order of day and month.</param>
/// <param name="Separator">The table's separator, where it is delimited text.</param>
internal sealed record Conventions(char? DecimalMark = null, DateOrder DateOrder = default, string? Separator = null)
{
    public const string NumberAdvice =
        "could have a decimal mark or a thousands mark. Set DecimalMark (--decimal-mark).";

    public const string DateAdvice = "could have the day or the month first. Set DateOrder (--date-order).";

    /// <summary>Stops the reading of a long column.</summary>
    public CancellationToken Cancellation { get; init; }

    /// <summary>The decimal marks that are possible, the likelier first.</summary>
    public char[] Marks => DecimalMark is { } given ? [given] : ['.', ','];

    /// <summary>For each order that is possible, whether the day comes first.</summary>
    public bool[] DayFirsts => DateOrder == DateOrder.Detect ? [true, false] : [DateOrder == DateOrder.DayFirst];

    /// <summary>Whether a cell is a number such as 950, beside which 1.200 may well have a thousands mark.</summary>
    public static bool IsHundreds(string cell) => cell.Length == 3 && cell.All(char.IsAsciiDigit);

    /// <summary>Whether 1.234 can be taken at face value in a column that fits both decimal marks.</summary>
    public bool TrustsPoint(string cell, bool columnHasHundreds) =>
        Separator != ";"
        && !cell.Contains(',', StringComparison.Ordinal)
        && !(Separator is not null && columnHasHundreds);
}
