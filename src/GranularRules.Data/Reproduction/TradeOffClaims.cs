using static GranularRules.Data.ClaimSheet;

namespace GranularRules.Data;

/// <summary>The claims about the trade-off between source confidence and target confidence.</summary>
internal static class TradeOffClaims
{
    public static void Fill(ClaimSheet sheet)
    {
        var eleven = Published.Rule(11);
        var any = Published.Values["rule11-any"];
        var most = Published.Values["rule11-most"];
        RuleClaims.AddRule(sheet, eleven);
        sheet.OnMovieLens("Rule 11: users who rate at least one of the movies", Percent(any), movies =>
        {
            var rule = eleven.On(movies);
            var share = rule.SourceConfidence(Some);

            // The paper both rounds and cuts off its figures, so either may give the printed one.
            var holds = Math.Round(share, 2) == any || Math.Round(share, 2, MidpointRounding.ToZero) == any;
            return new Finding($"{Percent(share)}, {rule.MatchedCount(Some)} of {rule.Source.Size}", holds);
        });
        sheet.OnMovieLens($"Rule 11: users who rate at least {Percent(most)} of the movies", "at least 1", movies =>
        {
            var matched = eleven.On(movies).MatchedCount(most);
            return new Finding(Wording.Number(matched), matched >= 1);
        });
        sheet.OnMovieLens("Rule 11: matched users at tc 1e-6, 0.1, 0.2, … 0.9", "fewer at each step", movies =>
        {
            int[] matched =
            [
                .. Enumerable.Range(0, 10).Select(step => eleven.On(movies).MatchedCount(Math.Max(Some, step / 10.0))),
            ];
            return new Finding(
                string.Join(", ", matched),
                matched.Zip(matched.Skip(1)).All(pair => pair.First > pair.Second)
            );
        });
        RuleClaims.AddRule(sheet, Published.Rule(12));
        sheet.Private("Rule 12: the trade-off on the private course data", "abrupt");

        const double Sc = 0.7;
        sheet.OnToy(
            "K is the ⌊sc × |LH|⌋-th largest link count",
            "equal to the K of the inequality",
            toy =>
            {
                var rule = ToyClaims.MenLikeAlcohol(toy);
                var floor = rule.LinkCounts.OrderDescending().ElementAt(Math.Max(1, (int)(Sc * rule.Source.Size)) - 1);
                var exact = rule.TargetCount(Sc);
                return new Finding($"{floor} by floor, {exact} by the inequality", floor == exact);
            },
            Text($"On “men like alcohol” at sc {Sc}. The inequality gives the ceiling.")
        );
    }
}
