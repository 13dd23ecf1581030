// The checks of notebook 11.
#nullable enable
#load "check.csx"
using GranularRules;

void CheckAbundance(double? expected, double? ratio)
{
    string? Fault()
    {
        if (Near(expected, 2_000 * 0.25 * 0.4))
            return "That uses the ponds' share of the sites. Use their share of the animals, since they hold more.";
        if (!Near(expected, 800.0 * 800 / 2_000))
            return "The expected abundance is a × b / N, where all three are numbers of animals.";
        return Near(ratio, 480 / expected!.Value) ? null : "The ratio is the observed abundance over the expected one.";
    }
    Judge([expected, ratio], Fault, () => "It is the formula for links, with each link counted once for each animal.");
}

void CheckQuestion(string? choice)
{
    string? Fault() => choice!.Trim().ToLowerInvariant() switch
    {
        "c" => null,
        "a" => "A group that takes many science courses also has many good marks in them. That measures what they take.",
        "b" => "Weights add up, so two poor marks would count as one good one. That mostly measures what they take.",
        _ => "Answer \"a\", \"b\" or \"c\".",
    };
    Judge([choice], Fault, () => "A rating compares means, given who took which course.");
}

void CheckRange(GranularRule? rule)
{
    string? Fault()
    {
        if (rule!.Mmer != ranged)
            return "That rule is of other data. Write it with ranged.Rule(...), or take it from withRanges.";
        if (rule.Source.Intension is not [{ Attribute: "age" }] || $"{rule.Target}" != "genre=Horror")
            return "The source must be one range of age, and the target genre=Horror.";
        var best = withRanges.Candidates
            .Where(pair => pair.Source.Intension is [{ Attribute: "age" }] && pair.Target.Equals(rule.Target))
            .Max(pair => pair.R);
        var own = withRanges.Of(rule).R;
        return own < best - 1e-12 ? $"That range has r = {own:0.0000}. Another has a greater r." : null;
    }
    string Verdict() => withRanges.Of(rule!).Passes ? "It passes the test." : "The best of many need not pass, and it does not.";
    Judge([rule], Fault, () => $"{withRanges.Of(rule!)} {Verdict()}");
}
