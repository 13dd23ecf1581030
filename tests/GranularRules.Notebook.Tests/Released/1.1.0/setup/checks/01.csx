// The checks of notebook 01.
#nullable enable
#load "check.csx"
using GranularRules;

void CheckMeasures(double? scov, double? tcov, double? sconf, double? tconf)
{
    var rule = toy.Rule("Married=Yes", "Price=10..19");
    string? Fault()
    {
        if (!Near(scov, rule.SourceCoverage))
            return "scov is the number of married customers over the number of all customers.";
        if (!Near(tcov, rule.TargetCoverage))
            return "tcov is the number of products at that price over the number of all products.";
        if (Near(sconf, rule.Support(tc: 1)))
            return "Your sconf is a share of all customers. Divide by the married ones only.";
        if (!Near(sconf, rule.SourceConfidence(tc: 1)))
            return "For sconf at tc = 1, count the married customers who buy every one of those products.";
        if (Near(tconf, rule.TargetCount(sc: 0.6)))
            return "That is K. For tconf, divide it by the number of products in the granule.";
        if (!Near(tconf, rule.TargetConfidence(sc: 0.6)))
            return "For tconf, sort the customers' counts from high to low, and go down until you have 60% of them.";
        return null;
    }
    Judge([scov, tcov, sconf, tconf], Fault, () => rule.Sentence(tc: 1));
}

void CheckScattered(GranularRule? rule)
{
    string? Fault()
    {
        var idle = rule!.NonSupporters(tc: 1e-9);
        if (!idle.IsEmpty)
            return $"{U.Labels[idle[0]]} is in your source granule, and buys none of the products.";
        var common = R.LowerApproximation(rule.Source.Extension).Intersect(rule.Target.Extension).ToList();
        return common.Count > 0 ? $"They all buy {V.Labels[common[0]]}." : null;
    }
    Judge([rule], Fault, () => "Everyone buys something, and no product is common to all.");
}

void CheckJoined(Func<MinedRule, bool>? isFalse)
{
    var rules = toy.Mine(ms: 0.4, mt: 0.3, sc: 0.6, tc: 0.5);
    bool Truth(MinedRule rule) => rule.SourceConfidence(tc: rule.Tconf) < rule.Sconf;
    string? Fault() =>
        rules.FirstOrDefault(rule => isFalse!(rule) != Truth(rule)) is { } rule
            ? $"Look at {rule}. Its Sconf is {rule.Sconf:0.00}, and the share who buy at least its Tconf is "
                + $"{rule.SourceConfidence(rule.Tconf):0.00}. So the joined sentence is {(Truth(rule) ? "false" : "true")}."
            : null;
    Judge([isFalse], Fault, () => $"At the default thresholds it is false for {rules.Count(Truth)} of {rules.Count} rules.");
}
