// The checks of notebook 02. They use the paper's thresholds, so that a changed cell does not change the answers.
#nullable enable
#load "check.csx"
using GranularRules;

void CheckShortfall(GranularRule? rule, string? threshold)
{
    var wanted = movies.Rule("age=18..24 & gender=F", "genre=Children's & genre=Comedy");
    var reaches = new Dictionary<string, (double Value, double Least)>
    {
        ["ms"] = (wanted.SourceCoverage, paper.Ms),
        ["mt"] = (wanted.TargetCoverage, paper.Mt),
        ["sc"] = (wanted.SourceConfidence(paper.Tc), paper.Sc),
    };
    string? Fault()
    {
        if (!rule!.Source.Equals(wanted.Source))
            return $"Your source is {rule.Source}. It needs one condition on age and one on gender.";
        if (!rule.Target.Equals(wanted.Target))
            return $"Your target is {rule.Target}. Name both genres, each as genre=...";
        if (!reaches.TryGetValue(threshold!, out var measure))
            return "Answer \"ms\", \"mt\" or \"sc\".";
        return measure.Value >= measure.Least ? $"The rule has {measure.Value:0.000} there, and needs only {measure.Least}." : null;
    }
    Judge([rule, threshold], Fault, () => "Rules about small groups are never mined, however strong they are.");
}

void CheckEveryGroup(Func<RuleSet, IEnumerable<Granule>>? find)
{
    var rules = movies.Mine(paper);
    var groups = rules.CountBy(rule => rule.Target).ToDictionary();
    var all = rules.SourceGranules.Count;
    string? Fault()
    {
        var given = find!(rules).ToHashSet();
        if (given.FirstOrDefault(kind => groups.GetValueOrDefault(kind) < all) is { } extra)
            return $"{extra} is the target of {groups.GetValueOrDefault(extra)} rules, but there are {all} groups.";
        return groups.Keys.FirstOrDefault(kind => groups[kind] == all && !given.Contains(kind)) is { } missed
            ? $"You missed {missed}, which goes with all {all} groups."
            : null;
    }
    Judge([find], Fault, () => $"Their rules are {groups.Values.Where(n => n == all).Sum()} of the {rules.Count}, and they tell no group from another.");
}
