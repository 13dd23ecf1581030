using GranularRules.Paper;
using static GranularRules.Data.ClaimSheet;

namespace GranularRules.Data;

/// <summary>The claims about the algorithms that do not depend on a clock.</summary>
internal static class AlgorithmClaims
{
    private static readonly PaperOptions Silent = new() { Mining = Quiet };

    public static void Fill(ClaimSheet sheet)
    {
        var onToy = new Thresholds(0.4, 0.3, 1, 1);
        sheet.OnToy(
            "Sandwich, forward and backward find the same complete match rules",
            "yes",
            toy =>
            {
                var runs = Runs(toy, onToy);
                return new Finding(
                    $"{string.Join(", ", runs.Select(run => run.Rules.Count))} rules",
                    runs.All(run => run.Rules.SequenceEqual(runs[0].Rules))
                );
            },
            $"On the toy MMER at {Setting(onToy)}."
        );
        sheet.OnToy(
            "Rules lost by pruning with the two properties",
            "0",
            toy =>
                Wording.Number(
                    new[] { onToy, onToy with { Tc = 0.5 } }.Sum(at =>
                        Sandwich
                            .Mine(toy, at, Silent)
                            .Rules.Except(Sandwich.Mine(toy, at, Silent with { Prune = true }).Rules)
                            .Count()
                    )
                ),
            "On the toy MMER at the same setting, and at tc 0.5."
        );
        AddTable3(sheet);
        AddCosts(sheet);
        sheet.Private(
            "On the private course data, forward and backward beat the sandwich, "
                + "and backward is best at low thresholds",
            "yes"
        );
    }

    private static void AddTable3(ClaimSheet sheet)
    {
        sheet.Private(
            "Table 3: granules, operations and times on the private course data",
            $"{Published.Table3.Count} rows"
        );
        PublishedTiming[] last = [.. Published.Table3.TakeLast(4)];
        var students = (int)Published.Values["students"];
        var attributes = (int)Published.Values["student-attributes"];
        var sources = last[0].SourceGranules;
        var most = ((1 << attributes) - 1) * students / Thresholds.LeastCount(last[0].Thresholds.Ms, students);
        sheet.Add(
            Text($"Table 3: source granules at ms {last[0].Thresholds.Ms}, from the printed schema"),
            Wording.Number(sources),
            () => new($"at most {Wording.Number(most)}", sources <= most),
            $"A student with {attributes} attributes beside the name lies in {(1 << attributes) - 1} granules. "
                + "The data must have had more attributes."
        );

        string[] checks = ["complete", "left-hand", "right-hand"];
        var printed = string.Join(", ", checks.Select(check => Text($"{Published.Values[$"{check}-speed-up"]}")));
        var derived = string.Join(
            ", ",
            last[..3].Select(row => (last[3].Milliseconds - row.Milliseconds) / row.Milliseconds)
        );
        sheet.Add(
            "Times faster than the general check: complete, left-hand, right-hand",
            printed,
            () => new(derived, derived == printed),
            "Arithmetic on Table 3's last four times, not a new measurement. “Times faster” is the ratio less one."
        );
    }

    private static void AddCosts(ClaimSheet sheet)
    {
        var fewest = Published.Values["fewest-orders"];
        var most = Published.Values["most-orders"];
        var at = Published.Table3[0].Thresholds;
        sheet.OnMovieLens(
            "Orders of magnitude that the complete, left-hand and right-hand checks save",
            Text($"{fewest} to {most}"),
            movies =>
            {
                long[] costs =
                [
                    .. Published
                        .Table3.Take(4)
                        .Select(row => Sandwich.Mine(movies, row.Thresholds, Silent).BasicOperations),
                ];
                double[] orders = [.. costs[..3].Select(cost => Math.Log10((double)costs[3] / cost))];
                return new Finding(
                    string.Join(", ", orders.Select(order => Text($"{order:0.0}"))),
                    orders.All(order => order >= fewest)
                );
            },
            Text($"In basic operations on MovieLens at ms = mt = {at.Ms}. ")
                + "The paper measures time on its course data. A larger saving also passes."
        );

        static long Cost(PaperRun run) => run.BasicOperations + run.Comparisons;
        static string Costs(IEnumerable<PaperRun> runs) =>
            string.Join("; ", runs.Select(run => $"{run.Algorithm} {Wording.Number(Cost(run))}"));
        var low = Published.Table3[^4].Thresholds;
        var note = $"Look-ups in R plus subset comparisons, at {Setting(low)}.";
        sheet.OnMovieLens(
            "The algorithm with the fewest operations on MovieLens",
            "Sandwich",
            movies =>
            {
                var runs = Runs(movies, low);
                return new Finding(Costs(runs), runs.MinBy(Cost) == runs[0]);
            },
            note
        );
        sheet.OnMovieLens(
            "The better of forward and backward when |U| < |V|, as on MovieLens",
            "Forward",
            movies =>
            {
                var runs = Runs(movies, low)[1..];
                return new Finding(Costs(runs), Cost(runs[0]) < Cost(runs[1]));
            },
            $"{note} The paper's own complexities favour backward here."
        );
    }

    private static PaperRun[] Runs(Mmer mmer, Thresholds at) =>
        [Sandwich.Mine(mmer, at, Silent), Forward.Mine(mmer, at, Silent), Backward.Mine(mmer, at, Silent)];
}
