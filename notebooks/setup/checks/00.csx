// The checks of notebook 00.
#nullable enable
#load "check.csx"
using GranularRules;

void CheckApproximations(string? lower, string? upper)
{
    var right = loaves.Approximate(loaves.Granule("Rose=yes"), ["Kitchen", "Flour"]);
    var classes = loaves.EquivalenceClasses(right.Attributes);
    string[] Letters(string answer) =>
        [.. answer.Where(char.IsLetterOrDigit).Select(c => $"{char.ToUpperInvariant(c)}")];
    string? FaultIn(string name, string answer, IEnumerable<int> expected)
    {
        if (Letters(answer).Except(loaves.Keys).FirstOrDefault() is { } unknown)
            return $"There is no loaf {unknown}. Write only letters of loaves, such as \"A B\".";
        var wrong = Letters(answer).Select(loaves.IndexOf).ToHashSet();
        wrong.SymmetricExceptWith(expected);
        if (wrong.Count == 0)
            return null;
        var x = wrong.Min();
        var members = classes.Single(one => one.Contains(x));
        var flat = members.Except(right.Concept).Select(y => loaves.Keys[y]).ToList();
        var facts =
            flat.Count == 0 ? "All of them rose"
            : flat.Count == members.Length ? "None of them rose"
            : $"Some of them rose, but {string.Join(" and ", flat)} did not";
        var verdict = expected.Contains(x) ? "belongs" : "does not belong";
        return $"The class of {loaves.Keys[x]} is {string.Join(" ", members.Select(y => loaves.Keys[y]))}. {facts}. "
            + $"So {loaves.Keys[x]} {verdict} in the {name} approximation.";
    }
    Judge(
        [lower, upper],
        () => FaultIn("lower", lower!, right.Lower) ?? FaultIn("upper", upper!, right.Upper),
        () => $"With less to go by, the boundary grows to {right.Boundary.Length} loaves."
    );
}

void CheckReduct(string[]? answer)
{
    var whole = customers.DecisionTable("Married");
    double DependencyOn(IEnumerable<string> set) => customers.DecisionTable("Married", set).Dependency();
    string? Fault()
    {
        var set = answer!.Distinct(StringComparer.OrdinalIgnoreCase).ToList();
        if (set.Except(whole.Conditions, StringComparer.OrdinalIgnoreCase).FirstOrDefault() is { } unknown)
            return $"{unknown} is not a condition. Choose from {whole.Conditions}.";
        if (set.Count != 2)
            return "Name two different conditions.";
        if (DependencyOn(set) < whole.Dependency())
            return $"Those are not enough: {customers.DecisionTable("Married", set)}.";
        return set.Find(one => DependencyOn(set.Except([one])) == whole.Dependency()) is { } spare
            ? $"Those are enough, but they can do without {spare}. A reduct has nothing to spare."
            : null;
    }
    Judge([answer], Fault, () => $"The reducts are {string.Join(", ", whole.Reducts())}, so the core is empty.");
}

void CheckThresholds(double? alpha, double? beta)
{
    var right = new DecisionCosts(0, 1, rejectMember: 3, acceptOther: 10, 1, 0);
    var swapped = new DecisionCosts(0, 1, rejectMember: 10, acceptOther: 3, 1, 0);
    string? Fault()
    {
        if (Near(alpha, swapped.Alpha) && Near(beta, swapped.Beta))
            return "You have swapped the two mistakes. Booking a man is acceptOther.";
        if (!Near(alpha, right.Alpha))
            return "At alpha, accepting costs as much as a call. Accepting costs 10 for each man, so 10 × (1 - P).";
        return Near(beta, right.Beta) ? null : "At beta, rejecting costs as much as a call. Rejecting costs 3 × P.";
    }
    Judge([alpha, beta], Fault, () => "The dearer a mistake, the purer a class must be before we risk it.");
}

void CheckTextbook(Func<int[], int, bool>? isKept)
{
    var cases = (
        from bits in Enumerable.Range(1, (1 << customers.Count) - 1)
        let X = Enumerable.Range(0, customers.Count).Where(x => ((bits >> x) & 1) == 1).ToArray()
        from y in Enumerable.Range(0, products.Count)
        select (X, y)
    ).ToList();
    string? Fault()
    {
        if (cases.All(one => isKept!(one.X, one.y) == buys.LowerApproximation(one.X).Contains(one.y)))
            return "That is the paper's: all of X are buyers. Turn it round, so that all buyers are in X.";
        foreach (var (X, y) in cases)
        {
            var buyers = buys.Inverse.Neighborhood(y);
            var belongs = !buyers.Except(X).Any();
            if (isKept!(X, y) != belongs && !buyers.Any())
                return $"Nobody buys {products.Labels[y]}, so no buyer is outside X, and it must be kept. "
                    + "A product's buyers come from buys.Inverse.";
            if (isKept!(X, y) != belongs)
                return $"Let X be {Who(X)}. {products.Labels[y]} is bought by {Who(buyers)}, so it must "
                    + (belongs ? "be kept." : "not be kept.");
        }
        return null;
    }
    Judge([isKept], Fault, () => "A larger X can only keep more products, as with Pawlak's.");
}
