namespace GranularRules.Interactive;

/// <summary>Views of granules.</summary>
internal static class GranuleViews
{
    public static View Of(Granule granule) =>
        new View()
            .Heading(granule.Shown())
            .Note(
                $"{ResultText.Extent(granule)}, support {CellText.Of(granule.Support)}: "
                    + $"{ResultText.Members(granule, room: 200)}"
            )
            .Origin(granule.Table.IsSynthetic);

    public static View Add(View view, IEnumerable<Granule> granules, int maxRows)
    {
        var sample = Sample.Of(granules, maxRows);
        return sample.Count == 0
            ? view.Note("There are no granules.")
            : view.Table(
                    ["granule", "size", "support", "objects"],
                    sample.Items.Select(granule =>
                        new object?[] { granule, granule.Size, granule.Support, ResultText.Members(granule) }
                    )
                )
                .Aside(sample.Remark("granule") ?? sample.Size("granule") + ".")
                .Origin(sample.Items.Any(granule => granule.Table.IsSynthetic));
    }
}
