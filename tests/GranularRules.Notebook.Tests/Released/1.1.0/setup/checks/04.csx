// The checks of notebook 04.
#nullable enable
#load "check.csx"
using GranularRules;

void CheckZoom(bool? right, bool? left, bool? complete)
{
    string? Fault()
    {
        if (right is false)
            return "If every man rated some comedy, can there be a male student who rated none?";
        if (left is true)
            return "The one man who rated every comedy may not be a student.";
        return complete is false ? "If every man rated every comedy, which link could a male student lack?" : null;
    }
    Judge([right, left, complete], Fault, () => "A claim about all of a group holds for any part of it.");
}

void CheckDevotees(RuleSet left, IEnumerable<int>? devotees)
{
    var data = left.Mmer;
    var wanted = left
        .SelectMany(rule => data.Relation.Inverse.LowerApproximation(rule.Target.Extension).Where(rule.Source.Contains))
        .ToHashSet();
    string? Fault()
    {
        foreach (var x in devotees!.Except(wanted))
            return $"User number {x} has not rated all the movies of any rule that they belong to.";
        foreach (var x in wanted.Except(devotees!))
            return $"You left out user number {x}. Look at every rule, and at every user whose count is full.";
        return null;
    }
    Judge([devotees], Fault, () => $"The {left.Count} rules rest on {wanted.Count} of the {data.Source.Count} users.");
}

void CheckBlock(GranularRule? block)
{
    string? Fault()
    {
        var pairs = block!.Source.Size * block.Target.Size;
        if (pairs == 0)
            return "One of its granules is empty, so it speaks of nobody or of nothing.";
        var missing = pairs - block.LinkCounts.Sum();
        return missing > 0 ? $"Of its {pairs:N0} possible links, {missing:N0} are missing. Try smaller granules." : null;
    }
    Judge([block], Fault, () => block!.Sentence(1));
}
