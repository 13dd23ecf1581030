// The checks of notebook 08.
#nullable enable
#load "check.csx"
using GranularRules;

void CheckExpected(double? expected, double? ratio)
{
    string? Fault()
    {
        if (Near(expected, 1_000 * 0.1 * 0.4))
            return "That uses the students' share of the customers. Use their share of the purchases, since they buy more.";
        if (!Near(expected, 300.0 * 400 / 1_000))
            return "Expected links are a × b / N: the students' purchases, times coffee's share of all purchases.";
        return Near(ratio, 108 / expected!.Value) ? null : "The ratio is the observed links over the expected ones.";
    }
    Judge([expected, ratio], Fault, () => "Every student may buy coffee, and students still buy less of it than expected.");
}

void CheckEmptyRule(GranularRule? rule)
{
    var paper = new Thresholds(ms: 0.08, mt: 0.01, sc: 0.20, tc: 0.20);
    Association Pair() => movies.Mine(paper).Discover().Of(rule!);
    string? Fault()
    {
        if (!rule!.Meets(paper))
            return "That is not a rule at the paper's thresholds.";
        if (rule.SourceConfidence(paper.Tc) < 0.5)
            return $"Its sconf is under a half: {rule.Sentence(paper.Tc)}";
        return Pair().Ratio < 1 ? null : $"It has more links than expected: {Pair()}";
    }
    Judge([rule], Fault, () => $"{rule!.Sentence(paper.Tc)} And yet {Pair()}");
}

void CheckWhy(string? reason)
{
    string? Fault() => reason!.Trim().ToLowerInvariant() switch
    {
        "b" => null,
        "a" => "Dealing the genres out again changes no link and no user, so every user is as active as before.",
        "c" => "The correction does hold false alarms down, when the users are shuffled. The trouble is what is compared.",
        _ => "Answer \"a\", \"b\" or \"c\".",
    };
    Judge([reason], Fault, () => "That is why a pair must also beat random kinds of movie.");
}
