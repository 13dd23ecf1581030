using System.Collections;

namespace GranularRules.Interactive;

/// <summary>Views of races, of comparisons, and of rules and findings on other data.</summary>
internal static class BenchViews
{
    public static View Of(RuleComparison comparison)
    {
        var view = new View().Heading(comparison.ToString());
        (string Name, RuleSet Rules)[] parts =
        [
            ("Both", comparison.Both),
            ("OnlyFirst", comparison.OnlyFirst),
            ("OnlySecond", comparison.OnlySecond),
        ];
        foreach (var (name, rules) in parts.Where(part => part.Rules.Count > 0))
            view.Folded($"{name}: {Wording.Count(rules.Count, "rule")}", RuleTables.Add(new(), rules, Displays.Rows));
        return view;
    }

    /// <summary>Adds a table of rows to a view, or returns null if they are of another kind.</summary>
    public static View? Add(View view, IEnumerable rows, int maxRows) =>
        rows switch
        {
            IEnumerable<RaceTiming> race when race.ToList() is [_, ..] all => Race(view, all, maxRows),
            IEnumerable<CarriedRule> rules when rules.ToList() is [_, ..] all => Rules(view, all, maxRows),
            IEnumerable<CarriedFinding> found when found.ToList() is [_, ..] all => Findings(view, all, maxRows),
            _ => null,
        };

    private static View Race(View view, List<RaceTiming> all, int maxRows)
    {
        var sample = Sample.Of(all, maxRows);
        var varying = ThresholdAxis
            .All.Where(axis => all.DistinctBy(row => axis.Of(row.Thresholds)).Count() > 1)
            .ToList();
        var held = ThresholdAxis.Describe(ThresholdAxis.All.Except(varying), all[0].Thresholds);
        object?[] Cells(RaceTiming row) =>
            [
                .. varying.Select(axis => Phrase.Threshold(axis.Of(row.Thresholds))),
                row.Miner,
                row.Rules,
                row.MedianMs,
                row.FastestMs,
                row.SlowestMs,
                row.Speedup,
            ];
        string[] figures =
        [
            "rules",
            "median\nmilliseconds",
            "fastest\nmilliseconds",
            "slowest\nmilliseconds",
            "speedup\nover the first miner",
        ];
        return view.Heading($"A race on {Titles(all.Select(row => row.Mmer))}" + (held == "" ? "" : $" at {held}"))
            .Table([.. varying.Select(axis => axis.Name), "miner", .. figures], sample.Items.Select(Cells))
            .Aside(sample.Remark("row"))
            .Aside(
                $"The miners found the same rules in every run. "
                    + $"Each row is of {Wording.Count(all[0].Repeats, "timed run")}."
            );
    }

    private static View Rules(View view, List<CarriedRule> all, int maxRows)
    {
        var sample = Sample.Of(all, maxRows);
        static object?[] Measures(MinedRule? rule) =>
            [rule?.SourceCoverage, rule?.TargetCoverage, rule?.Sconf, rule?.Tconf];
        string[] names = ["scov", "tcov", "sconf", "tconf"];
        var setting =
            all.DistinctBy(row => row.Rule.Thresholds).Count() > 1
                ? "each rule's own thresholds"
                : Phrase.Setting(all[0].Rule.Thresholds);
        return view.Heading(Summary("rule", all, row => (row.Rule.Mmer, row.Data, row.Holds, row.MatchesNothing)))
            .Aside($"Both are measured at {setting}: sconf at tc, and tconf at sc.")
            .Table(
                ["source", "target", .. names, .. names.Select(name => $"{name}\nother"), "verdict"],
                sample.Items.Select(row =>
                    (object?[])
                        [row.Rule.Source, row.Rule.Target, .. Measures(row.Rule), .. Measures(row.Other), row.Outcome]
                )
            )
            .Aside(sample.Remark("rule"));
    }

    private static View Findings(View view, List<CarriedFinding> all, int maxRows)
    {
        var sample = Sample.Of(all, maxRows);
        var ofRatings = all[0].Data.Relation.ValueKind == LinkValueKind.Rating;
        var size = ofRatings ? "gap" : "ratio";
        object?[] Figures(Association? pair) => [ofRatings ? pair?.Observed - pair?.Expected : pair?.Ratio, pair?.R];
        object?[] Cells(CarriedFinding row) =>
            [
                row.Finding.Source,
                row.Finding.Target,
                .. Figures(row.Finding),
                .. Figures(row.Other),
                row.Other?.PSource,
                row.Other?.PTarget,
                row.Outcome,
            ];
        var tests = all.Select(row => row.Other?.Discovery).OfType<Discovery>().Distinct().ToList();
        foreach (var warning in tests.SelectMany(test => test.Warnings))
            view.Banner(warning);
        string[] figures = [size, "r", $"{size}\nother", "r\nother", "p source\nother", "p target\nother"];
        return view.Heading(
                Summary("finding", all, row => (row.Finding.Discovery.Mmer, row.Data, row.Holds, row.MatchesNothing))
            )
            .Table(["source", "target", .. figures, "verdict"], sample.Items.Select(Cells))
            .Aside(sample.Remark("finding"))
            .Aside(string.Join(' ', tests.Select(test => test.Method)));
    }

    private static string Summary<T>(
        string noun,
        List<T> rows,
        Func<T, (Mmer From, Mmer To, bool Holds, bool MatchesNothing)> read
    )
    {
        var all = rows.ConvertAll(row => read(row));
        var holding = all.Count(row => row.Holds);
        var empty = all.Count(row => row.MatchesNothing);
        return $"Of {Wording.Count(all.Count, noun)} from {Titles(all.Select(row => row.From))}, "
            + $"{Wording.Count(holding, "holds", "hold")} on {Titles(all.Select(row => row.To))}."
            + (empty == 0 ? "" : $" {Wording.Count(empty, "matches", "match")} nothing there.");
    }

    private static string Titles(IEnumerable<Mmer> data) =>
        string.Join(" and ", data.Select(mmer => mmer.Title).Distinct());
}
