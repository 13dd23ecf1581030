namespace GranularRules.Data;

/// <summary>
/// A column of numbers or dates, cut into bands. The bands become its values, or every run of them does.
/// </summary>
internal sealed class ColumnBands
{
    private readonly RawColumn column;
    private readonly ObjectRows rows;
    private readonly int? wanted;

    // The number or date of each text that is not missing.
    private readonly double[] values;

    public ColumnBands(RawColumn column, ObjectKeys keys, List<string> present, Cut cut, Conventions conventions)
    {
        this.column = column;
        rows = keys.Rows;
        wanted = cut.Intervals;
        var read = Read(present, cut, conventions);
        values = read.Values;
        var valueOf = present.Zip(values).ToDictionary();
        var ofObjects = keys
            .FirstRows.Select(row => column[row])
            .Where(valueOf.ContainsKey)
            .Select(text => valueOf[text]);
        Cut = cut.Fit([.. ofObjects.Order()], read.AreDates);
    }

    /// <summary>The breaks.</summary>
    public Cut Cut { get; private set; }

    private string Name => Cells.Quote(column.Name);

    /// <summary>The bands that hold objects, ascending.</summary>
    private int[] Used => [.. values.Select(Cut.IntervalOf).Distinct().Order()];

    /// <summary>Opens the outermost bands that hold objects, so that &lt;30 is not also there as [20, 30).</summary>
    public void DropEmptyEnds() => Cut = Cut.Between(Used.FirstOrDefault(), Used.LastOrDefault());

    /// <summary>
    /// The column with a value for each band. <paramref name="ofObjects"/> turns texts' codes into objects'.
    /// </summary>
    public AttributeColumn Intervals(Func<List<int[]>, IndexLists> ofObjects)
    {
        var used = NoteBreaks();
        var codes = ofObjects([.. values.Select(value => new[] { Array.BinarySearch(used, Cut.IntervalOf(value)) })]);
        return new(column.Name, AttributeKind.Ordinary, [.. used.Select(Cut.NameOf)], codes)
        {
            ValuesInFull = [.. used.Select(Cut.InFull.NameOf)],
        };
    }

    /// <summary>The column with a value for each run of bands.</summary>
    public AttributeColumn Runs(Func<List<int[]>, IndexLists> ofObjects, bool withEmptyBands)
    {
        var used = NoteBreaks();
        if (Cut.BandCount > Ranges.MostBands)
            throw rows.Log.Error(
                null,
                $"Ranges (--ranges) cuts {Name} into {Cut.BandCount} bands, and the limit is {Ranges.MostBands}, "
                    + "since every run of them is a value. Give fewer breaks."
            );
        if (Cut.BandCount == 1)
            rows.Log.Warn(
                null,
                $"All of {Name} lies in one band, so it describes no granule. Check its breaks in Ranges (--ranges)."
            );
        var bands = ofObjects([.. values.Select(value => new[] { Cut.IntervalOf(value) })]);
        var ends = withEmptyBands ? [.. Enumerable.Range(0, Cut.BandCount)] : used;
        return Ranges.Column(column.Name, bands, ends, Cut.NameOfRun, Cut.OnDates ? null : [.. Cut.Breaks]);
    }

    private int[] NoteBreaks()
    {
        var used = Used;
        var fewer =
            used.Length < wanted
                ? $", where ties or gaps leave {Wording.Count(used.Length, "interval")} with objects"
                : "";
        rows.Log.Note($"Cut {Name} at {Cut.Listed}{fewer}.");
        return used;
    }

    private Quantities Read(List<string> present, Cut cut, Conventions conventions)
    {
        LoadException Error(string text, string cause) =>
            rows.Log.Error(rows.LineOf(column, text), $"{Name} is to be cut, but {Cells.Quote(text)} {cause}");

        var notNumber = 0;
        var notDate = 0;
        var read = cut.OnDates ? null : Quantities.AsNumbers(present, conventions, out notNumber);
        if (read is null && (cut.OnDates || cut.Intervals is not null))
            read = Quantities.AsDates(present, conventions, out notDate);
        if (read is null)
        {
            // Only a cut with numbers for breaks rules dates out.
            var mayBeDate = cut.OnDates || (cut.Intervals is not null && notDate >= notNumber);
            var kind =
                !mayBeDate ? "a number"
                : cut.OnDates || notDate > 0 ? "a date"
                : "a number or a date";
            throw Error(
                present[Math.Max(notNumber, notDate)],
                $"is not {kind}, or is written unlike those above it. {(mayBeDate ? $"{Dates.Forms} " : "")}"
                    + "Correct it, or add it to Missing (--missing) if it stands for no value."
            );
        }
        return read.Doubt is { } doubt ? throw Error(present[doubt], read.Advice) : read;
    }
}
