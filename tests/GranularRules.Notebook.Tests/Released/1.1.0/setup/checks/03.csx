// The checks of notebook 03.
#nullable enable
#load "check.csx"
using GranularRules;
using GranularRules.Data;

void CheckArt(int? needed, double? greatestTc)
{
    string? Fault()
    {
        if (needed == 2)
            return "Two of 21 is 0.095, which falls short of 0.11. Round up.";
        if (needed != Thresholds.LeastCount(0.11, 21))
            return "Find the least whole number of courses that is at least 0.11 of 21.";
        return Math.Abs(greatestTc!.Value - 1.0 / 21) < 0.003 ? null : "Each student has one course of 21. What share is that?";
    }
    Judge([needed, greatestTc], Fault, () => "At the paper's tc, a preference that every student has would be missed.");
}

void CheckFaintest(double? faintest)
{
    double Sconf(double share)
    {
        var taste = new PlantedPreference("department=economics", "department=human-resource", share);
        var data = Datasets.SyntheticCourses(new() { Seed = 1, Preferences = [taste] });
        return data.Rule(taste.Source, taste.Target).SourceConfidence(0.11);
    }
    string? Fault()
    {
        var share = faintest!.Value;
        if (share is not (>= 0.03 and <= 1) || Math.Abs(share / 0.03 - Math.Round(share / 0.03)) > 1e-6)
            return "Give one of the shares 0.03, 0.06, 0.09 and so on.";
        if (Sconf(share) is < 0.18 and var sconf)
            return $"At that share the rule's sconf is only {sconf:0.000}, so it is not mined.";
        return Sconf(share - 0.03) >= 0.18 ? "A fainter one is mined too. Some students take these courses anyway." : null;
    }
    Judge([faintest], Fault, () => $"Popularity alone gives the rule an sconf of {Sconf(0):0.000} in this synthetic data.");
}
