using System.Collections.Concurrent;
using System.Text.RegularExpressions;

namespace GranularRules.Data;

/// <summary>A test on one column of the relation, such as <c>rating &gt;= 4</c>.</summary>
internal sealed partial class Condition
{
    private readonly string text,
        comparison,
        literal;
    private readonly double? number,
        date;
    private readonly string? exactNumber;
    private readonly TableLog log;
    private readonly LoadOptions options;

    // The cells that are no numbers and met a != condition, each with its first line.
    private readonly ConcurrentDictionary<string, int> words = new();
    private volatile bool foundEqual,
        droppedAValue;

    public Condition(string text, TableLog log, LoadOptions options)
    {
        var parts = Syntax().Match(text);
        this.text = Cells.Quote(text);
        this.log = log;
        this.options = options.For(log);
        Column = parts.Groups["column"].Value.Trim();
        comparison = parts.Groups["comparison"].Value;
        literal = Cells.Clean(parts.Groups["value"].Value);
        if (!parts.Groups["quote"].Success)
        {
            (number, exactNumber) = ReadNumber();
            date = ReadDate();
        }
        if (!parts.Success || (!IsEquality && (number ?? date) is null))
        {
            throw log.Error(
                null,
                $"Where (--where) has {this.text}, which is not a condition. Write one comparison at a time, "
                    + "such as rating >= 3.5, day < 2024-01-31 or result != Withdrawn. "
                    + "Quote a text that holds =, <, > or &. "
                    + (literal.Count(char.IsAsciiDigit) > 3 ? $"{Dates.Forms} " : "")
                    + "In a shell, put the whole condition in quotes."
            );
        }
        if ((number ?? date) is not null)
            Convention = new(isDates: number is null, options.ConventionsOf(log), log);
    }

    public string Column { get; }

    /// <summary>How the column writes its values, or null where they are compared as text.</summary>
    public ColumnConvention? Convention { get; }

    private bool IsEquality => IsUnequal || comparison is "=" or "==";

    private bool IsUnequal => comparison is "!=" or "<>";

    /// <summary>The conventions by which a cell meets the condition. A missing value meets none.</summary>
    public Ways Test(string cell, int line)
    {
        if (options.IsMissing(cell))
            return Ways.Neither;
        if (Convention is null)
            return Meets(Cells.SameName(cell, literal) ? 0 : 1) ? Ways.Both : Ways.Neither;

        var (first, second) = Convention.Read(cell);
        if ((first ?? second) is not { } value)
            return Unreadable(cell, line);
        var meets = Meets(Compare(value, cell, first is null ? Ways.Second : Ways.First));
        if (!meets && !droppedAValue)
            droppedAValue = true;
        if (
            first is null
            || second is null
            || first == second
            || Meets(Compare(second.Value, cell, Ways.Second)) == meets
        )
            return meets ? Ways.Both : Ways.Neither;
        Convention.Doubt(line, cell, text);
        return meets ? Ways.First : Ways.Second;
    }

    /// <summary>A misspelt value after != would keep every link, and so would a word that stands for nothing.</summary>
    public void Warn()
    {
        if (!words.IsEmpty)
            log.Warn(
                words.Values.Min(),
                $"The condition {text} takes {Cells.QuoteAll(words.Keys.Order(StringComparer.Ordinal))} for links. "
                    + "If one of those stands for no link, add it to Missing (--missing)."
            );

        if (droppedAValue && !IsUnequal && options.Rating is { } rating && Cells.SameName(rating, Column))
            log.Warn(
                null,
                $"The condition {text} leaves out some of the ratings that are to be compared, which hides "
                    + "differences between groups. Drop it, unless those numbers are codes and not ratings."
            );

        // A matrix may well leave its zeros blank.
        if (IsEquality && !foundEqual && !(IsUnequal && number == 0))
            log.Warn(
                null,
                $"The condition {text} names {Cells.Quote(literal)}, "
                    + "but none of the cells that it tested holds that value."
            );
    }

    [GeneratedRegex(
        """
            ^(?<column>[^<>=!≤≥]+) (?<comparison><=|>=|==|!=|<>|[<>=≤≥]) \s*
            ( (?<quote>['"])(?<value>.*)\k<quote> | (?<value>[^<>=&\s]([^<>=&]*[^<>=&\s])?) ) \s*\z
            """,
        RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex Syntax();

    /// <summary>A code such as the botanists' r and + has no order, but it is surely not 0.</summary>
    private Ways Unreadable(string cell, int line)
    {
        if (number is not null && IsUnequal)
        {
            words.AddOrUpdate(cell, line, (_, first) => Math.Min(first, line));
            return Ways.Both;
        }
        var remedy = number is null
            ? $"date. {Dates.Forms} Correct it, or add it to Missing (--missing) to leave its rows out."
            : "number. Correct it, or add it to Missing (--missing) if it stands for no link. If such codes "
                + $"are links, use \"{Column} != 0\".";
        throw log.Error(line, $"The condition {text} cannot be tested: {Cells.Quote(cell)} is not a {remedy}");
    }

    private (double? Value, string? Exact) ReadNumber()
    {
        var read = Quantities.AsNumbers([literal], new(), out _);
        if (read is { Doubt: not null } && options.DecimalMark is { } mark)
            read = Quantities.AsNumbers([literal], new(mark), out _);
        if (read is not { Doubt: null } || (IsEquality && Numbers.IsCode(literal)))
            return (null, null);
        return (read.Values[0], Numbers.Respell(literal, read.Mark!.Value));
    }

    private double? ReadDate()
    {
        if (IsEquality && options.DateOrder == DateOrder.Detect)
            return Dates.ReadIso(literal);
        var read = Quantities.AsDates([literal], new(DateOrder: options.DateOrder), out _);
        if (read?.Doubt is not null)
            throw log.Error(null, $"In the condition {text}, {Cells.Quote(literal)} {read.Advice}");
        return read?.Values[0];
    }

    /// <summary>Two long numbers can be one double, so a tie is broken by their digits.</summary>
    private int Compare(double value, string cell, Ways way)
    {
        var order = value.CompareTo((number ?? date)!.Value);
        if (order != 0 || exactNumber is null || Math.Abs(value) < 1e15)
            return order;
        return Numbers.CompareExactly(Numbers.Respell(cell, Convention!.MarkOf(way)), exactNumber);
    }

    private bool Meets(int order)
    {
        if (order == 0)
            foundEqual = true;
        return comparison switch
        {
            "<" => order < 0,
            "<=" or "≤" => order <= 0,
            ">" => order > 0,
            ">=" or "≥" => order >= 0,
            "!=" or "<>" => order != 0,
            _ => order == 0,
        };
    }
}
