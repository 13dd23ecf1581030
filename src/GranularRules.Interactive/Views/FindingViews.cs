namespace GranularRules.Interactive;

/// <summary>Views of a discovery and of the pairs that it tested.</summary>
internal static class FindingViews
{
    private const int MostEchoes = 30;

    private static readonly string[] Headers =
    [
        "source",
        "target",
        "links",
        "expected",
        "ratio\nlinks / expected",
        "r",
        "p source\ncorrected",
        "p target\ncorrected",
    ];

    /// <summary>One pair: its sentence and verdict, then the paper's rule, then its echoes.</summary>
    public static View Of(Association pair)
    {
        var view = new View().Heading(pair.Sentence()).Note(ResultText.Verdict(pair));
        RuleViews.Add(view, pair.Rule);
        return pair.Echoes.Count == 0
            ? view
            : view.Folded(Wording.Count(pair.Echoes.Count, "echo", "echoes"), Add(new(), pair.Echoes, MostEchoes));
    }

    public static View Add(View view, Discovery found, int maxRows)
    {
        var (outcome, method) = ResultText.Lines(found);
        if (found.Count == 0)
            return view.Banner(outcome).Aside(method);

        var sample = Sample.Of(found, maxRows);
        var rows = sample.Items.Select(
            (finding, rank) => (object?[])[rank + 1, .. Cells(finding), finding.Echoes.Count]
        );
        view.Heading(outcome).Table(["", .. Headers, "echoes"], rows).Aside(sample.Remark("finding"));

        var echoes = new View();
        foreach (var (rank, finding) in sample.Items.Index().Where(row => row.Item.Echoes.Count > 0))
        {
            var shown = finding.Echoes.Take(5).Select(echo => echo.Rule.Shown()).ToList();
            var more =
                finding.Echoes.Count > shown.Count
                    ? $"; and {Wording.Number(finding.Echoes.Count - shown.Count)} more"
                    : "";
            echoes.Aside($"Of {rank + 1}: {string.Join("; ", shown)}{more}.");
        }
        if (sample.Items.Any(finding => finding.Echoes.Count > 0))
            view.Folded("Echoes: pairs that pass, but repeat a finding", echoes);
        return view.Aside($"{method} A finding is an association, not a cause.");
    }

    public static View Add(View view, IEnumerable<Association> pairs, int maxRows)
    {
        var sample = Sample.Of(pairs, maxRows);
        if (sample.Count == 0)
            return view.Aside("There are no pairs.");
        return view.Table(
                [.. Headers, "verdict"],
                sample.Items.Select(pair => (object?[])[.. Cells(pair), ResultText.Name(pair.Role)])
            )
            .Aside(sample.Remark("pair"))
            .Origin(sample.Items.Any(pair => pair.Discovery.Mmer.IsSynthetic));
    }

    private static object?[] Cells(Association pair) =>
        [pair.Source, pair.Target, pair.Links, pair.Expected, pair.Ratio, pair.R, pair.PSource, pair.PTarget];
}
