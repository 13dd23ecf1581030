using System.Collections.Immutable;

namespace GranularRules.Data;

/// <summary>All that a format's reader is told: the limits, and as much of the layout as the caller gave.</summary>
internal sealed record TableRequest(int MaxLineLength, long MaxUnpackedBytes, CancellationToken Cancellation)
{
    public char? DecimalMark { get; init; }

    public string? Sheet { get; init; }

    /// <summary>
    /// Which of three sheets is meant, where one workbook is given three times and no sheet is named.
    /// </summary>
    public (string Name, int Index)? SheetOfThree { get; init; }

    public string? Separator { get; init; }

    public string? Encoding { get; init; }

    public int? HeaderLine { get; init; }

    public ImmutableArray<string> ColumnNames { get; init; } = [];

    public LimitExceededException TooLarge(TableLog log, string what) =>
        new(
            $"{log.Name}: {what} unpacks to more than the limit of {Wording.Number(MaxUnpackedBytes)} bytes. "
                + "Save the table as plain CSV, or raise MaxUnpackedBytes (--max-unpacked-bytes)."
        );
}
