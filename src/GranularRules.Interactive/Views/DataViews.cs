using Microsoft.Data.Analysis;

namespace GranularRules.Interactive;

/// <summary>Views of the data that is mined.</summary>
internal static class DataViews
{
    private const int MostColumns = 24;

    public static View Of(Mmer mmer)
    {
        var view = new View();
        if (mmer.IsSynthetic)
            view.Banner(
                mmer.Credit.Contains("synthetic", StringComparison.OrdinalIgnoreCase)
                    ? mmer.Credit
                    : $"This data is synthetic. {mmer.Credit}".Trim()
            );
        return view.Heading(mmer.ToString())
            .Table(
                ["objects", "attribute", "values", "missing"],
                [.. Side("source", mmer.Source), .. Side("target", mmer.Target)]
            )
            .Aside(
                mmer.Relation.ValueName is { } name ? $"Each link carries its {name}, which only Discover uses." : null
            )
            .Aside(MoreColumns(mmer.Source.Attributes.Length, $"attributes of {mmer.Source.Name}"))
            .Aside(MoreColumns(mmer.Target.Attributes.Length, $"attributes of {mmer.Target.Name}"))
            .Aside(mmer.IsSynthetic ? null : mmer.Credit);
    }

    public static View Of(InformationSystem table)
    {
        var attributes = table.Attributes.Take(MostColumns).Select(attribute => attribute.Shown).ToList();
        var shown = table.Count <= Displays.Rows ? table.Count : Displays.Rows / 2;
        var labelled = !table.Labels.Take(shown).SequenceEqual(table.Keys.Take(shown));
        object?[] Row(int x) =>
            [
                table.Keys[x],
                .. labelled ? [table.Labels[x]] : Array.Empty<object>(),
                .. attributes.Select(attribute =>
                    attribute.ValuesOf(x) is [_, ..] values ? (object)values
                    : attribute.Kind == AttributeKind.Flag ? "0"
                    : null
                ),
            ];
        string[] headers =
        [
            "key",
            .. labelled ? ["label"] : Array.Empty<string>(),
            .. attributes.Select(attribute => attribute.Name),
        ];
        return new View()
            .Heading(
                $"{Wording.Number(table.Count)} {table.Name}, {Wording.Count(table.Attributes.Length, "attribute")}"
            )
            .Table(headers, Enumerable.Range(0, shown).Select(Row))
            .Aside(shown < table.Count ? $"Showing the first {Phrase.Part(shown, table.Count)} {table.Name}." : null)
            .Aside(MoreColumns(table.Attributes.Length, "attributes"))
            .Origin(table.IsSynthetic);
    }

    public static View Of(AttributeColumn attribute)
    {
        var (counts, remark) = ValueCounts.Of(attribute);
        return new View()
            .Heading(
                $"{attribute.Name}: {Wording.Count(attribute.Values.Length, "value")} among "
                    + $"{Wording.Count(attribute.Count, "object")}"
            )
            .Table(
                ["value", "objects", "share"],
                counts.Select(count =>
                    new object?[] { count.Value, count.Objects, (double)count.Objects / attribute.Count }
                )
            )
            .Aside(remark);
    }

    public static View Of(Relation relation)
    {
        var view = new View().Heading(relation.ToString());
        if (relation.SourceCount <= Displays.Rows && relation.TargetCount <= MostColumns)
        {
            var targets = Enumerable.Range(0, relation.TargetCount).ToList();
            return view.Table(
                ["source \\ target", .. targets.Select(y => Wording.Number(y))],
                Enumerable
                    .Range(0, relation.SourceCount)
                    .Select(x => (object?[])[x, .. targets.Select(y => relation.Contains(x, y) ? 1 : 0)])
            );
        }
        static object?[] Degrees(string side, Relation from)
        {
            int[] links = [.. Enumerable.Range(0, from.SourceCount).Select(x => from.Neighborhood(x).Length).Order()];
            return links is []
                ? [side, null, null, null, 0]
                : [side, links[0], (double)from.Count / links.Length, links[^1], links.Count(count => count == 0)];
        }
        return view.Table(
            ["links of each", "least", "mean", "most", "objects with none"],
            [Degrees("source object", relation), Degrees("target object", relation.Inverse)]
        );
    }

    public static View Of(DataFrame frame)
    {
        var columns = frame.Columns.Take(MostColumns).ToList();
        var count = frame.Rows.Count;
        var shown = (int)Math.Min(count, Displays.Rows);
        string[] names = [.. columns.Select(column => column.Name)];
        var paired = names.Contains("sconf") && names.Contains("tconf");
        return new View()
            .Table(
                names,
                Enumerable.Range(0, shown).Select(r => columns.Select(column => (object?)column[r]).ToArray())
            )
            .Aside(
                paired
                    ? "sconf is measured at the threshold tc, and tconf at the threshold sc. "
                        + "They need not hold together."
                    : null
            )
            .Aside(
                shown < count
                    ? $"Showing the first {Phrase.Part(shown, count)} rows."
                    : Wording.Count(count, "row") + "."
            )
            .Aside(MoreColumns(frame.Columns.Count, "columns"));
    }

    /// <summary>A row for each attribute of one side of an MMER.</summary>
    private static IEnumerable<object?[]> Side(string side, InformationSystem table)
    {
        foreach (var (i, attribute) in table.Attributes.Take(MostColumns).Index())
        {
            var objects = i == 0 ? $"{table.Name} ({side})" : "";
            var missing = ValueCounts.Missing(attribute);
            var values = Phrase.List([.. attribute.Shown.Values.Take(8)], attribute.Shown.Values.Length);
            var set = $"set for {Wording.Number(attribute.Count - missing)}";
            yield return attribute.Kind switch
            {
                AttributeKind.Flag => [objects, $"{attribute.Name} (flag)", set, null],
                AttributeKind.MultiValued => [objects, $"{attribute.Name} (multi-valued)", values, missing],
                AttributeKind.Ranged => [objects, $"{attribute.Name} (ranges of these)", values, missing],
                _ => [objects, attribute.Name, values, missing],
            };
        }
    }

    private static string? MoreColumns(int count, string nouns) =>
        count > MostColumns ? $"Showing the first {Phrase.Part(MostColumns, count)} {nouns}." : null;
}
