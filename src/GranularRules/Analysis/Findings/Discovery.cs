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
                .OrderByDescending(echo => Math.Abs(test[echo.Key].R))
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

    [Shared]
    internal int PassCount => leads.PassCount;

    /// <summary>What was found, in words.</summary>
    [Shared]
    internal string Outcome => field ??= DiscoveryWords.Outcome(this);

    /// <summary>What was tested, in words.</summary>
    [Shared]
    internal string Method => DiscoveryWords.Method(this);

    /// <summary>With no finding, the few pairs that came nearest to passing.</summary>
    [Shared]
    internal IReadOnlyList<Association> NearestMisses =>
        field ??= Count > 0 || NoFinding.Obstacle(this) is not null ? [] : [.. Nearest().Take(3).Select(At)];

    /// <summary>What weakens the test without stopping it.</summary>
    [Shared]
    internal IEnumerable<string> Warnings =>
        new[]
        {
            DiscoveryWords.Warning(Test.Source, Options.SourceWithin),
            DiscoveryWords.Warning(Test.Target, Options.TargetWithin),
            Test.HasTooFewDraws ? DiscoveryWords.TooFewDraws(Options) : null,
        }.OfType<string>();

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
        static bool Uses(Granule granule, IEnumerable<string> attributes) =>
            !new GranuleFilter { Exclude = [.. attributes] }.Allows(granule);
        if (Uses(rule.Source, Options.SourceWithin) || Uses(rule.Target, Options.TargetWithin))
        {
            throw new ArgumentException(
                $"The rule {rule} was not a candidate, since it uses an attribute that makes the blocks. "
                    + "Mine with that attribute excluded.",
                nameof(rule)
            );
        }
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
    /// What was found, and on the last line what was tested. With no finding, it says what the data can show, and
    /// which pairs came nearest.
    /// </summary>
    public override string ToString() =>
        string.Join('\n', [Outcome, .. NearestMisses.Select(DiscoveryWords.Miss), .. Warnings, Method]);

    internal Association? FindingOf(GranulePair pair) =>
        leads.FindingOf.TryGetValue(pair, out var finding) ? At(finding) : null;

    internal Association[] EchoesOf(GranulePair pair) => [.. echoes.Value[pair].Select(At)];

    private IEnumerable<GranulePair> Nearest() =>
        Test
            .Pairs.Where(pair => Options.Orient(Test[pair].R) > 0 && Test.Headroom(pair) > 0)
            .OrderByDescending(Test.Headroom);

    // One object for each pair, so that equal pairs are the same.
    private Association At(GranulePair pair)
    {
        ref var slot = ref associations[Test.IndexOf(pair)];
        if (slot is null)
            Interlocked.CompareExchange(ref slot, new(this, pair), null);
        return slot;
    }
}
