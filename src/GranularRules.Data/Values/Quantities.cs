namespace GranularRules.Data;

/// <summary>Cells read as numbers or as dates, all by one convention.</summary>
/// <param name="Values">Each cell's number, or its date in seconds.</param>
/// <param name="Mark">The decimal mark, or null for dates.</param>
/// <param name="Doubt">Where another convention fits as well, the first cell that it reads differently.</param>
internal sealed record Quantities(double[] Values, char? Mark, int? Doubt)
{
    public bool AreDates => Mark is null;

    /// <summary>Why the cell at <see cref="Doubt"/> is ambiguous, and the option that settles it.</summary>
    public string Advice => AreDates ? Conventions.DateAdvice : Conventions.NumberAdvice;

    /// <summary>The cells as numbers, or null with the first cell that the best convention cannot read.</summary>
    public static Quantities? AsNumbers(IReadOnlyList<string> cells, Conventions known, out int misfit)
    {
        var conventions = known.Marks.Select(mark => new Convention(mark, cell => Numbers.Read(cell, mark)));
        var read = Fit(cells, conventions, known, out misfit);
        if (read?.Doubt is { } doubt && known.TrustsPoint(cells[doubt], cells.Any(Conventions.IsHundreds)))
            return read with { Doubt = null };
        return read;
    }

    /// <summary>The cells as dates, or null with the first cell that the best convention cannot read.</summary>
    public static Quantities? AsDates(IReadOnlyList<string> cells, Conventions known, out int misfit)
    {
        var conventions = known.DayFirsts.Select(dayFirst => new Convention(null, cell => Dates.Read(cell, dayFirst)));
        return Fit(cells, conventions, known, out misfit);
    }

    private static Quantities? Fit(
        IReadOnlyList<string> cells,
        IEnumerable<Convention> conventions,
        Conventions known,
        out int misfit
    )
    {
        Quantities? found = null;
        misfit = 0;
        foreach (var (mark, read) in conventions)
        {
            var values = new List<double>();
            while (values.Count < cells.Count && read(cells[values.Count]) is { } value)
            {
                known.Cancellation.ThrowIfCancellationRequested();
                values.Add(value);
            }
            if (values.Count < cells.Count)
                misfit = Math.Max(misfit, values.Count);
            else if (found is null)
                found = new([.. values], mark, null);
            else if (found.Values.AsSpan().CommonPrefixLength([.. values]) is var same && same < cells.Count)
                found = found with { Doubt = same };
        }
        return found;
    }

    private sealed record Convention(char? Mark, Func<string, double?> Read);
}
