using System.Collections;

namespace GranularRules;

/// <summary>The findings of an MMER, strongest first, with the figures of every candidate behind them.</summary>
public sealed class Discovery : IReadOnlyList<Association>
{
    private readonly Leads leads;
    private readonly Association?[] associations;
    private readonly Lazy<ILookup<GranulePair, GranulePair>> echoes;
    private readonly Lazy<Dictionary<Granule, int>> sourceNumbers;
    private readonly Lazy<Dictionary<Granule, int>> targetNumbers;

    internal Discovery(Mmer mmer, DiscoveryOptions options, PairTest test, CancellationToken cancellation)
    {
        Mmer = mmer;
        Options = options;
        Test = test;
        leads = new(test, cancellation);
        associations = new Association?[test.Count];
        echoes = new(() =>
            leads
                .FindingOf.Where(passing => passing.Key != passing.Value)
                .OrderByDescending(echo => test.R(echo.Key))
                .ToLookup(echo => echo.Value, echo => echo.Key)
        );
        sourceNumbers = new(() => Searches.Numbers(SourceGranules));
        targetNumbers = new(() => Searches.Numbers(TargetGranules));
    }

    /// <summary>The data that was tested.</summary>
    public Mmer Mmer { get; }

    /// <summary>The settings that were used, with the coverages and lengths filled in.</summary>
    public DiscoveryOptions Options { get; }

    /// <summary>The candidate source granules.</summary>
    public IReadOnlyList<Granule> SourceGranules => Test.Source.Granules;

    /// <summary>The candidate target granules.</summary>
    public IReadOnlyList<Granule> TargetGranules => Test.Target.Granules;

    /// <summary>Every pair that was tested, by source granule and then by target granule.</summary>
    public IReadOnlyList<Association> Candidates => field ??= [.. Test.Pairs.Select(At)];

    /// <summary>The number of findings.</summary>
    public int Count => leads.Findings.Count;

    internal PairTest Test { get; }

    internal int PassCount => leads.PassCount;

    /// <summary>The finding at a rank, counted from 0.</summary>
    public Association this[int index] =>
        (uint)index < (uint)Count
            ? At(leads.Findings[index])
            : throw new ArgumentOutOfRangeException(
                nameof(index),
                $"There is no finding {index}, counting from 0. {this}"
            );

    /// <summary>The figures and the verdict of one rule, mined or written by hand.</summary>
    /// <exception cref="ArgumentException">The rule is of another MMER, or was not a candidate.</exception>
    public Association Of(GranularRule rule)
    {
        ArgumentNullException.ThrowIfNull(rule);
        if (rule.Mmer != Mmer)
            throw new ArgumentException(
                $"The rule {rule} is of another MMER than the one that was tested.",
                nameof(rule)
            );
        if (
            sourceNumbers.Value.TryGetValue(rule.Source, out var source)
            && targetNumbers.Value.TryGetValue(rule.Target, out var target)
        )
            return At(new(source, target));
        var ms = Shares.Text(Math.Min(rule.SourceCoverage, Options.Ms!.Value));
        var mt = Shares.Text(Math.Min(rule.TargetCoverage, Options.Mt!.Value));
        throw new ArgumentException(
            $"The rule {rule} was not a candidate. Test its own search with rules.Discover(), "
                + $"or take it in with Discover(new() {{ Ms = {ms}, Mt = {mt} }}).",
            nameof(rule)
        );
    }

    /// <inheritdoc/>
    public IEnumerator<Association> GetEnumerator() => leads.Findings.Select(At).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    /// <summary>
    /// What was found, and on a second line what was tested. With no finding, it says whether there could have been
    /// one.
    /// </summary>
    public override string ToString() => $"{DiscoveryWords.Outcome(this)}\n{DiscoveryWords.Method(this)}";

    internal Association? FindingOf(GranulePair pair) =>
        leads.FindingOf.TryGetValue(pair, out var finding) ? At(finding) : null;

    internal Association[] EchoesOf(GranulePair pair) => [.. echoes.Value[pair].Select(At)];

    // One object for each pair, so that equal pairs are the same.
    private Association At(GranulePair pair)
    {
        ref var slot = ref associations[(pair.Source * Test.Target.Count) + pair.Target];
        if (slot is null)
            Interlocked.CompareExchange(ref slot, new(this, pair), null);
        return slot;
    }
}
