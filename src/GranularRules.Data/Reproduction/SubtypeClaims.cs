using static GranularRules.Data.ClaimSheet;

namespace GranularRules.Data;

/// <summary>The claims about complete, left-hand and right-hand match rules.</summary>
internal static class SubtypeClaims
{
    // The paper does not give the grid of its percentage figure. The other coverage stays where its rule counts have
    // it.
    private static readonly double[] Grid = [0.01, 0.05, 0.1, 0.2, 0.4];

    public static void Fill(ClaimSheet sheet)
    {
        var complete = new Thresholds(0.01, 0.01, 1, 1);
        sheet.OnMovieLens(
            "Complete match rules",
            "0",
            movies => Wording.Number(movies.CountRules(complete, Quiet)),
            $"Checked at {Setting(complete)}."
        );
        foreach (var (number, kind) in new[] { (9, "Right-hand rules"), (10, "Left-hand rules") })
        {
            RuleClaims.AddCount(sheet, Published.Rule(number), kind);
            RuleClaims.AddRule(sheet, Published.Rule(number));
        }
        AddTrends(sheet);
        AddExamples(sheet);
        sheet.Private("The private course data has left-hand and right-hand rules, but no complete ones", "yes");
    }

    private static void AddTrends(ClaimSheet sheet)
    {
        var at = Published.Rule(10).Thresholds!;
        var steps = string.Join(", ", Grid.Select(step => Text($"{step}")));
        static List<double?> Shares(Mmer movies, bool left, double[] ms, double[] mt) =>
            [.. movies.Sweep(ms, mt, [left ? Some : 1], [left ? 1 : Some], Quiet).Select(point => point.Share)];
        static string List(List<double?> shares) =>
            string.Join(", ", shares.Select(share => share is { } known ? Percent(known) : "undefined"));
        void Trend(char panel, bool left, bool alongMs, bool rises) =>
            sheet.OnMovieLens(
                $"Panel ({panel}): "
                    + $"the share of {(left ? "left" : "right")}-hand rules as {(alongMs ? "ms" : "mt")} grows",
                rises ? "rises" : "falls",
                movies =>
                {
                    var shares = Shares(movies, left, alongMs ? Grid : [at.Ms], alongMs ? [at.Mt] : Grid);
                    var rising = rises ? shares : [.. Enumerable.Reverse(shares)];
                    return new Finding(
                        List(shares),
                        rising[0] < rising[^1] && rising.Zip(rising.Skip(1)).All(step => step.First <= step.Second)
                    );
                },
                Text($"At {steps}, with {(alongMs ? "mt" : "ms")} {(alongMs ? at.Mt : at.Ms)}. ")
                    + "No step may go the other way."
            );
        Trend('a', left: true, alongMs: true, rises: true);
        Trend('b', left: true, alongMs: false, rises: false);
        Trend('c', left: false, alongMs: true, rises: false);
        Trend('d', left: false, alongMs: false, rises: true);

        sheet.OnMovieLens(
            "Left-hand rules are rarer than right-hand rules",
            "yes",
            movies =>
            {
                List<double?> shares =
                [
                    .. Shares(movies, true, [at.Ms], [at.Mt]),
                    .. Shares(movies, false, [at.Ms], [at.Mt]),
                ];
                return new Finding(List(shares), shares[0] < shares[1]);
            },
            Text($"Their shares of the candidates at ms {at.Ms}, mt {at.Mt}.")
        );

        var from = Published.Values["right-hand-full-mt"];
        sheet.OnMovieLens(
            Text($"The share of right-hand rules at mt ≥ {from}"),
            "100%",
            movies =>
            {
                var shares = Shares(movies, false, [at.Ms], [from, 0.5, 0.8]);
                return new Finding(List(shares), shares[0] == 1 && shares.All(share => share is 1 or null));
            },
            Text($"At mt {from}, 0.5 and 0.8, with ms {at.Ms}. Without a target granule the share is undefined.")
        );
    }

    private static void AddExamples(ClaimSheet sheet)
    {
        const string Students = "gender=M & occupation=student";
        void Example(
            string statement,
            string published,
            double tc,
            (string Source, string Target) first,
            (string Source, string Target) second
        ) => sheet.OnMovieLens(statement, published, movies =>
            {
                var counts = new[] { first, second }
                    .Select(pair => movies.Rule(pair.Source, pair.Target))
                    .Select(rule => (Matched: rule.MatchedCount(tc), rule.Source.Size))
                    .ToList();
                var words = counts.Select(count =>
                    tc == 1
                        ? count.Matched > 0
                            ? "some"
                            : "none"
                        : count.Matched == count.Size
                            ? "all"
                            : "not all"
                );
                return new Finding(
                    string.Join("; ", counts.Select(count => $"{count.Matched} of {count.Size}")),
                    string.Join("; ", words) == published
                );
            });
        Example(
            "Male students who rate every adventure war movie; men who do",
            "none; some",
            1,
            (Students, "genre=Adventure & genre=War"),
            ("gender=M", "genre=Adventure & genre=War")
        );
        Example(
            "Women who rate every children's musical of the 1990s; every movie of the 1990s",
            "some; none",
            1,
            ("gender=F", "year=1990s & genre=Children's & genre=Musical"),
            ("gender=F", "year=1990s")
        );
        Example(
            "Men of 18..24 who rate some comedy; men who do",
            "all; not all",
            Some,
            ("age=18..24 & gender=M", "genre=Comedy"),
            ("gender=M", "genre=Comedy")
        );
        Example(
            "Male students who rate some adventure movie of the 1990s; some movie of the 1990s",
            "not all; all",
            Some,
            (Students, "year=1990s & genre=Adventure"),
            (Students, "year=1990s")
        );
        sheet.OnMovieLens("Users who rate no movie", "0", movies =>
            Wording.Number(Enumerable.Range(0, movies.Source.Count).Count(x => movies.Relation.Neighborhood(x).IsEmpty))
        );
    }
}
