namespace GranularRules;

/// <summary>
/// Takes a rule set back to the search that it came from, whichever algorithm ran it and whatever was filtered out
/// since.
/// </summary>
internal static class Searches
{
    /// <summary>
    /// The rules that pass a test, without making rule objects. <paramref name="testFor"/> gives the test for one run,
    /// on any thread.
    /// </summary>
    public static RuleSet Keep(
        RuleSet rules,
        Func<RuleRun, Predicate<Hit>> testFor,
        CancellationToken cancellation = default
    )
    {
        var runs = new RuleRun[rules.Runs.Length];
        Threads.For(
            runs.Length,
            rules.Options.Threads,
            i =>
                runs[i] = rules.Runs[i] with
                {
                    Hits = Array.FindAll(rules.Runs[i].Hits.ToArray(), testFor(rules.Runs[i])),
                },
            cancellation
        );
        return new(rules.Search, Array.FindAll(runs, run => !run.Hits.IsEmpty));
    }

    /// <summary>The position of each granule in a list.</summary>
    public static Dictionary<Granule, int> Numbers(IReadOnlyList<Granule> granules) =>
        granules.Index().ToDictionary(g => g.Item, g => g.Index);
}
