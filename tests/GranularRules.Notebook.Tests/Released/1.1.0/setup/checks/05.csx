// The checks of notebook 05.
#nullable enable
#load "check.csx"
using GranularRules;
using GranularRules.Data;

void CheckCounts(double? sconf, double? tconf)
{
    string? Fault()
    {
        if (Near(sconf, 2.0 / 5))
            return "You left out the user with exactly 2 links. A tie passes.";
        if (!Near(sconf, 3.0 / 5))
            return "Half of 4 movies is 2. Count the users with at least that many links, and divide by all 5.";
        if (Near(tconf, 3.0 / 4))
            return "You stopped at the second user, but two of five are less than half. Go one further.";
        return Near(tconf, 2.0 / 4) ? null : "Find the count K of the user who completes half of the group, and divide by 4.";
    }
    Judge([sconf, tconf], Fault, () => "Three of five users each rate at least two of four movies.");
}

void CheckCrossing(Func<GranularRule, GranularRule, bool>? beats)
{
    var rules = Datasets.Toy().Mine(ms: 0.6, mt: 0.3, sc: 0.1, tc: 0.1);

    // The toy's target granules hold at most six products, so every step of every curve is a multiple of 1/60.
    double? Behind(GranularRule a, GranularRule b) => Enumerable.Range(1, 60)
        .Select(i => (double?)(i / 60.0))
        .FirstOrDefault(tc => a.SourceConfidence(tc!.Value) < b.SourceConfidence(tc.Value));
    string? Fault()
    {
        foreach (var a in rules)
        {
            foreach (var b in rules.Where(b => beats!(a, b) != Behind(a, b) is null))
            {
                return Behind(a, b) is { } tc
                    ? $"In the toy shop, {a} falls behind {b} at tc = {tc:0.000}, but you say that it never does."
                    : $"In the toy shop, {a} is never behind {b}, but you say that it is. Equal counts as not behind.";
            }
        }
        return null;
    }
    Judge([beats], Fault, () => "Only then can two rules be ranked without choosing a tc.");
}
