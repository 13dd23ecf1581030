// The checks of notebook 06.
#nullable enable
#load "check.csx"
using GranularRules;
using GranularRules.Data;
using GranularRules.Paper;

void CheckLookUps(int? general, int? complete)
{
    string? Fault()
    {
        if (general != 3 * 4)
            return "The general check never stops early. It looks up each customer with each product.";
        if (complete == 4 + 1)
            return "The look-up that finds the gap counts too.";
        return complete == 4 + 2 ? null : "Go customer by customer, and leave the whole candidate at the first gap.";
    }
    Judge([general, complete], Fault, () => "The third customer is never looked at.");
}

void CheckEarly(Func<Granule, Granule, bool>? holds, Mmer shop, Func<long> lookUps)
{
    long total = 0;
    string? Fault()
    {
        foreach (var g in shop.Source.Granules(0.4))
        {
            foreach (var h in shop.Target.Granules(0.3))
            {
                var enough = 0;
                var truth = g.Extension.All(x => h.Extension.Any(y => ++enough > 0 && shop.Relation.Contains(x, y)));
                var before = lookUps();
                if (holds!(g, h) != truth)
                    return $"For {g} ⇒ {h}, the answer should be {(truth ? "true" : "false")}.";
                var made = lookUps() - before;
                if (made == 0)
                    return "No look-up was counted. Ask about each pair through Linked.";
                if (made > enough)
                    return $"For {g} ⇒ {h}, you make {made} look-ups where {enough} would do. Stop sooner.";
                total += made;
            }
        }
        return null;
    }
    Judge([holds], Fault, () => $"It decides the shop's candidates in {total:N0} look-ups.");
}

void CheckNoGain(IEnumerable<(int, int)>? purchases)
{
    var toy = Datasets.Toy();
    string? Fault()
    {
        if (purchases!.Any(pair => pair is not ( >= 0 and < 5, >= 0 and < 6)))
            return "Customers run from 0 to 4, and products from 0 to 5.";
        var shop = new Mmer(toy.Source, toy.Target, new Relation(5, 6, purchases!)) { IsSynthetic = true };
        long Cost(RuleCheck check) => Sandwich.Mine(shop, new(0.4, 0.3, 1, 1), new() { Check = check }).BasicOperations;
        var saved = Cost(RuleCheck.General) - Cost(RuleCheck.Complete);
        return saved > 0 ? $"The complete check still saves {saved:N0} look-ups. What lets it stop early?" : null;
    }
    Judge([purchases], Fault, () => "The gain belongs to the data as much as to the check.");
}
