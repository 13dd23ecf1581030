using GranularRules.Engine;

namespace GranularRules;

/// <summary>Takes a rule set back to the search that it came from, whichever algorithm ran it and whatever was filtered out since.</summary>
internal static class Searches
{
    /// <summary>Options that find a rule set's candidates again, in the same order. They leave the user's cached search alone.</summary>
    public static MiningOptions OptionsOf(RuleSet rules) => new()
    {
        Source = Tightest(rules.Mmer.Source, rules.SourceGranules),
        Target = Tightest(rules.Mmer.Target, rules.TargetGranules),
        MaxGranules = int.MaxValue,
        MaxRules = int.MaxValue,
        ReuseWork = false,
    };

    /// <summary>A miner over a rule set's candidates. There must be at least one.</summary>
    public static Miner MinerOf(RuleSet rules, CancellationToken cancellation)
    {
        var miner = Miner.For(rules.Mmer, rules.Thresholds.Ms, rules.Thresholds.Mt, OptionsOf(rules), cancellation);
        return miner.Sources.Count == rules.SourceGranules.Count && miner.Targets.Count == rules.TargetGranules.Count
            ? miner
            : throw new InvalidOperationException("These rules do not list all the candidates of their search. Mine them again.");
    }

    /// <summary>The rules that pass a test, without making rule objects. <paramref name="testFor"/> gives the test for one run, on any thread.</summary>
    public static RuleSet Keep(RuleSet rules, Func<RuleRun, Predicate<Hit>> testFor, CancellationToken cancellation = default)
    {
        var runs = new RuleRun[rules.Runs.Length];
        Threads.For(runs.Length, Environment.ProcessorCount,
            i => runs[i] = rules.Runs[i] with { Hits = Array.FindAll(rules.Runs[i].Hits.ToArray(), testFor(rules.Runs[i])) }, cancellation);
        return new(rules.Mmer, rules.Thresholds, rules.SourceGranules, rules.TargetGranules, Array.FindAll(runs, run => !run.Hits.IsEmpty));
    }

    // The tightest filter that allows all these granules is at least as tight as the one that made them, so it allows no others.
    private static GranuleFilter Tightest(InformationSystem table, IReadOnlyList<Granule> granules)
    {
        var uses = granules.SelectMany(granule => granule.Items.Select(item => table.ColumnOfItem[item]).Distinct())
            .CountBy(column => table.Attributes[column].Name).ToDictionary();
        return new()
        {
            Require = [.. uses.Where(use => use.Value == granules.Count).Select(use => use.Key)],
            Exclude = [.. table.Attributes.Select(column => column.Name).Except(uses.Keys)],
            MaxLength = granules.Max(granule => (int?)granule.Length),
        };
    }
}

/// <summary>A sink that shows one thread's candidates as plain numbers.</summary>
internal abstract class HitSink : ISink
{
    private Hit[] hits = [];

    public void Accept(Node source, MatchedCounts counts)
    {
        if (Least(source.Index, source.Size) is var least && least > source.Size)
            return;
        if (hits.Length < counts.Width)
            hits = new Hit[counts.Width];
        Take(source.Index, source.Size, hits.AsSpan(0, counts.Collect(least, hits)));
    }

    /// <summary>The fewest matched objects, at least 1, that make a candidate of this source granule worth a look.</summary>
    protected virtual int Least(int source, int size) => 1;

    protected abstract void Take(int source, int size, ReadOnlySpan<Hit> hits);
}
