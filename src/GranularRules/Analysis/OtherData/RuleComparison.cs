namespace GranularRules;

/// <summary>Matches the rules of two sets by their descriptions.</summary>
/// <remarks>
/// Rules are equal only within one MMER, so <c>Intersect</c> finds nothing in common between two loads of one file.
/// </remarks>
/// <example><code>train.Mine(thresholds).CompareWith(test.Mine(thresholds)).OnlyFirst</code></example>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Comparing
{
    /// <summary>The rules that both sets have, and those that only one has.</summary>
    /// <remarks>The data, the thresholds and the order of the columns and values may all differ.</remarks>
    /// <exception cref="ArgumentException">A rule uses an attribute that the other set's data lacks.</exception>
    public static RuleComparison CompareWith(this RuleSet first, RuleSet second)
    {
        ArgumentNullException.ThrowIfNull(first);
        ArgumentNullException.ThrowIfNull(second);
        Dictionary<string, int> numbers = [];
        var ofFirst = Describe(first, second.Mmer, numbers);
        var ofSecond = Describe(second, first.Mmer, numbers);
        var common = ofFirst.Intersect(ofSecond).ToHashSet();
        RuleSet Keep(RuleSet rules, (int, int)[] described, bool shared) =>
            RuleSet.From(rules.Search, rules.Entries.Where((_, i) => common.Contains(described[i]) == shared));
        return new(Keep(first, ofFirst, true), Keep(first, ofFirst, false), Keep(second, ofSecond, false));
    }

    /// <summary>Each rule as two numbers, which are equal wherever the descriptions are.</summary>
    private static (int, int)[] Describe(RuleSet rules, Mmer other, Dictionary<string, int> numbers)
    {
        Func<int, int> Numbering(IReadOnlyList<Granule> granules, Counterparts there)
        {
            int Number(Granule granule)
            {
                CancellationToken.None.ThrowIfStopped();
                there.CheckAttributes(granule);
                var text = string.Join(
                    " & ",
                    granule.Intension.Select(pair => $"{pair}").Order(StringComparer.Ordinal)
                );
                numbers.TryAdd(text, numbers.Count);
                return numbers[text];
            }
            var known = new int?[granules.Count];
            return index => known[index] ??= Number(granules[index]);
        }
        var source = Numbering(rules.SourceGranules, new(other, other.Source));
        var target = Numbering(rules.TargetGranules, new(other, other.Target));
        return [.. rules.Entries.Select(rule => (source(rule.Source), target(rule.Target)))];
    }
}

/// <summary>Two rule sets, matched by description. Each part is a rule set itself.</summary>
public sealed class RuleComparison
{
    internal RuleComparison(RuleSet both, RuleSet onlyFirst, RuleSet onlySecond)
    {
        Both = both;
        OnlyFirst = onlyFirst;
        OnlySecond = onlySecond;
    }

    /// <summary>The rules in both, with the first set's measures. <c>On</c> adds those on the second's data.</summary>
    public RuleSet Both { get; }

    /// <summary>The rules of the first set that the second lacks.</summary>
    public RuleSet OnlyFirst { get; }

    /// <summary>The rules of the second set that the first lacks.</summary>
    public RuleSet OnlySecond { get; }

    /// <inheritdoc/>
    public override string ToString() =>
        $"{Wording.Count(Both.Count, "rule")} in both, {Wording.Number(OnlyFirst.Count)} only in the first "
        + $"({OnlyFirst.Mmer.Title}), and {Wording.Number(OnlySecond.Count)} only in the second "
        + $"({OnlySecond.Mmer.Title}).";
}
