namespace GranularRules.Interactive;

/// <summary>Views of approximations, decision tables and reducts.</summary>
internal static class RoughSetViews
{
    /// <summary>The view of one value, or null if it is of another kind.</summary>
    public static View? Of(object value) =>
        value switch
        {
            Approximation rough => Regions(rough),
            DecisionTable table => Add(new View(), [table], 1),
            AttributeSet set => Add(new View(), [set], 1),
            DiscernibilityMatrix matrix => Matrix(matrix),
            DecisionCosts costs => new View().Table(
                ["alpha", "beta"],
                [
                    [costs.Alpha, costs.Beta],
                ]
            ),
            _ => null,
        };

    public static View Add(View view, IEnumerable<AttributeSet> sets, int maxRows)
    {
        var sample = Sample.Of(sets, maxRows);
        object?[] Cells(AttributeSet set) => [set.Count == 0 ? "none: the empty set" : set.ToString(), set.Count];
        return Table(view, sample, set => (set.Table, set.CountIncomplete()), ["attributes", "size"], Cells)
            .Aside(sample.Items.Select(Unique).FirstOrDefault(remark => remark is not null));
    }

    public static View Add(View view, IEnumerable<DecisionTable> tables, int maxRows) =>
        Table(
            view,
            Sample.Of(tables, maxRows),
            one => (one.Table, one.Incomplete),
            ["decision", "conditions", "decided", "dependency"],
            one => [one.Decision, one.Conditions, Phrase.Part(one.Decided, one.Table.Count), one.Dependency()]
        );

    public static View Add(View view, IEnumerable<Approximation> approximations, int maxRows) =>
        Table(
            view,
            Sample.Of(approximations, maxRows),
            one => (one.Table, one.Incomplete),
            ["concept", "attributes", "alpha", "beta", "positive", "boundary", "negative", "accuracy"],
            one =>
                [
                    one.Description?.Shown() ?? Wording.Count(one.Concept.Length, "object"),
                    one.Attributes,
                    one.Alpha,
                    one.Beta,
                    one.Lower.Length,
                    one.Boundary.Length,
                    one.Negative.Length,
                    one.Accuracy,
                ]
        );

    private static string? Unique(AttributeSet set) =>
        set is [var name] && set.Table.Count > 2 && set.Table.EquivalenceClasses(set).Count == set.Table.Count
            ? $"No two objects agree on {name}, so it would decide anything. Cut it into bands, or leave it out."
            : null;

    private static View Regions(Approximation rough)
    {
        var table = rough.Table;
        var isNamed = table.Count <= Displays.Rows;
        object?[] Row(RoughRegion region)
        {
            var classes = Array.FindAll(rough.Classes, one => one.Region == region);
            int[] objects = [.. classes.SelectMany(one => one.Members).Order()];
            var labels = isNamed ? Phrase.List([.. objects.Select(x => table.Labels[x])], objects.Length) : null;
            return [RoughText.Name(region), classes.Length, objects.Length, classes.Sum(one => one.Inside), labels];
        }
        string[] headers = ["region", "classes", table.Name, "in the concept", "which"];
        var setting = rough is { Alpha: 1, Beta: 0 } ? "" : $", at {RoughText.Setting(rough.Alpha, rough.Beta)}";
        return new View()
            .Heading($"Approximating {RoughText.Concept(rough)} by {RoughText.Attributes(rough.Attributes)}{setting}")
            .Table(isNamed ? headers : headers[..^1], Enum.GetValues<RoughRegion>().Select(Row))
            .Note(
                $"The lower approximation holds {Wording.Number(rough.Lower.Length)} and the upper "
                    + $"{Wording.Number(rough.Upper.Length)}, so the accuracy is {CellText.Of(rough.Accuracy)}."
            )
            .Aside(RoughText.Gaps(rough.Incomplete, table))
            .Origin(table.IsSynthetic);
    }

    private static View Matrix(DiscernibilityMatrix matrix)
    {
        var table = matrix.Table;
        int[] shown = [.. Enumerable.Range(0, Math.Min(table.Count, Displays.Rows))];
        object? Entry(int x, int y) =>
            y >= x ? ""
            : matrix[x, y] is [_, ..] entry ? entry
            : null;
        return new View()
            .Heading(matrix.ToString())
            .Table(
                ["", .. shown.SkipLast(1).Select(y => table.Labels[y])],
                shown.Skip(1).Select(x => (object?[])[table.Labels[x], .. shown.SkipLast(1).Select(y => Entry(x, y))])
            )
            .Aside("An entry lists the conditions in which two objects differ. A dash: they need not be told apart.")
            .Aside(shown.Length < table.Count ? $"Showing the first {Phrase.Part(shown.Length, table.Count)}." : null)
            .Aside(RoughText.Gaps(matrix.Conditions.CountIncomplete(), table))
            .Origin(table.IsSynthetic);
    }

    /// <summary>A table with one more column where values are missing.</summary>
    private static View Table<T>(
        View view,
        Sample<T> sample,
        Func<T, (InformationSystem Table, int Incomplete)> origin,
        string[] headers,
        Func<T, object?[]> cells
    )
    {
        if (sample.Count == 0)
            return view.Aside("There are no rows.");
        var origins = sample.Items.Select(origin).ToList();
        var hasGaps = origins.Exists(one => one.Incomplete > 0);
        return view.Table(
                hasGaps ? [.. headers, "objects with a missing value"] : headers,
                sample.Items.Zip(origins, (row, from) => (object?[])[.. cells(row), from.Incomplete])
            )
            .Aside(hasGaps ? "An object with a missing value is alone in its class, and so counts as certain." : null)
            .Aside(sample.Remark("row"))
            .Origin(origins.Exists(one => one.Table.IsSynthetic));
    }
}
