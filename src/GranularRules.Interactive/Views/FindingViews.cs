namespace GranularRules.Interactive;

/// <summary>Views of a discovery and of the pairs that it tested.</summary>
internal static class FindingViews
{
    private const int MostEchoes = 30;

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
        var (outcome, method) = (found.Outcome, found.Method);
        foreach (var warning in found.Warnings)
            view.Banner(warning);
        if (found.Count == 0)
        {
            view.Banner(outcome);
            if (found.NearestMisses.Count > 0)
                Add(view.Note("The nearest misses:"), found.NearestMisses, maxRows);
            return view.Aside(method);
        }

        var sample = Sample.Of(found, maxRows);
        var columns = Columns([found]);
        var rows = sample.Items.Select(
            (finding, rank) =>
                (object?[])[rank + 1, .. columns.Select(column => column.Cell(finding)), finding.Echoes.Count]
        );
        view.Heading(outcome)
            .Table(["", .. columns.Select(column => column.Header), "echoes"], rows)
            .Aside(sample.Remark("finding"));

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
        if (found.PassCount - found.Sum(finding => 1 + finding.Echoes.Count) is > 0 and var unlisted)
            echoes.Aside(
                $"Under no one finding, as none explains a tenth of its r: {Wording.Count(unlisted, "echo", "echoes")}."
            );
        if (found.PassCount > found.Count)
            view.Folded("Echoes: pairs that pass, but repeat a finding", echoes);
        return view.Aside($"{method} A finding is an association, not a cause.");
    }

    public static View Add(View view, IEnumerable<Association> pairs, int maxRows)
    {
        var sample = Sample.Of(pairs, maxRows);
        if (sample.Count == 0)
            return view.Aside("There are no pairs.");
        var columns = Columns([.. sample.Items.Select(pair => pair.Discovery).Distinct()]);
        return view.Table(
                [.. columns.Select(column => column.Header), "verdict"],
                sample.Items.Select(pair =>
                    (object?[])[.. columns.Select(column => column.Cell(pair)), ResultText.Name(pair.Role)]
                )
            )
            .Aside(sample.Remark("pair"))
            .Origin(sample.Items.Any(pair => pair.Discovery.Mmer.IsSynthetic));
    }

    /// <summary>The columns that suit what the links carry, and the direction that was asked.</summary>
    private static List<(string Header, Func<Association, object?> Cell)> Columns(Discovery[] tests)
    {
        var kinds = tests.Select(found => found.Mmer.Relation.ValueKind).ToList();
        var ofRatings = kinds.TrueForAll(kind => kind == LinkValueKind.Rating);
        var hasValues = kinds.Exists(kind => kind != LinkValueKind.None);
        List<(string, Func<Association, object?>)> columns =
        [
            ("source", pair => pair.Source),
            ("target", pair => pair.Target),
        ];
        if (tests.Any(found => found.Options.Direction != Direction.More))
            columns.Add(("way", pair => pair.Leaning));
        columns.Add(("links", pair => pair.Links));
        if (hasValues)
            columns.Add((ofRatings ? "observed\nmean rating" : "observed", pair => pair.Observed));
        columns.Add(("expected", pair => pair.Expected));
        if (ofRatings)
            columns.Add(("gap\nobserved − expected", pair => pair.Observed - pair.Expected));
        else
            columns.Add(($"ratio\n{(hasValues ? "observed" : "links")} / expected", pair => pair.Ratio));
        columns.Add(("r", pair => pair.R));
        columns.Add(("p source\ncorrected", pair => pair.PSource));
        columns.Add(("p target\ncorrected", pair => pair.PTarget));
        return columns;
    }
}
