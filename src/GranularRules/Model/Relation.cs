using System.Collections.Immutable;
using System.Runtime.CompilerServices;

namespace GranularRules;

/// <summary>A set of links between source objects and target objects: the paper's R ⊆ U × V.</summary>
public sealed partial class Relation
{
    private Relation? inverse;

    /// <summary>Builds a relation from pairs of object numbers. A repeated pair counts once.</summary>
    public Relation(int sourceCount, int targetCount, IEnumerable<(int Source, int Target)> pairs)
        : this(targetCount, Collect(sourceCount, targetCount, [.. pairs])) { }

    /// <summary>
    /// Takes over <paramref name="links"/>, whose lists must ascend strictly and stay below
    /// <paramref name="targetCount"/>.
    /// </summary>
    [Shared]
    internal Relation(int targetCount, IndexLists links)
    {
        TargetCount = targetCount;
        Links = links;
    }

    /// <summary>The number of source objects, |U|, linked or not.</summary>
    public int SourceCount => Links.Count;

    /// <summary>The number of target objects, |V|, linked or not.</summary>
    public int TargetCount { get; }

    /// <summary>The number of links, |R|.</summary>
    public int Count => Links.Total;

    /// <summary>The same links seen from the target side, R⁻¹.</summary>
    public Relation Inverse =>
        inverse ??= new(SourceCount, Links.Transpose(TargetCount))
        {
            inverse = this,
            ValueKind = ValueKind,
            ValueName = ValueName,
        };

    /// <summary>Every link, by source and then by target.</summary>
    public IEnumerable<(int Source, int Target)> Pairs =>
        Enumerable.Range(0, SourceCount).SelectMany(x => Neighborhood(x).Select(y => (x, y)));

    internal IndexLists Links { get; }

    /// <summary>
    /// R(x): the targets that a source object is linked to, ascending. On <see cref="Inverse"/> it is R⁻¹(y).
    /// </summary>
    public ImmutableArray<int> Neighborhood(int source) => [.. Links[Checked(source)]];

    /// <summary>
    /// R̲(X) = { y | R⁻¹(y) ⊇ X }: the targets linked to every object of X. On <see cref="Inverse"/> it is R̲⁻¹(Y).
    /// </summary>
    public ImmutableArray<int> LowerApproximation(IEnumerable<int> sources) => LowerApproximation(sources, 1);

    /// <summary>
    /// The variable-precision lower approximation { y | |R⁻¹(y) ∩ X| / |X| ≥ β }: the targets linked to enough of X.
    /// </summary>
    /// <remarks>
    /// After Ziarko (1993). On <see cref="Inverse"/>, with X a target granule and β = tc, it gives the source objects
    /// that meet tc. That extends the backward algorithm from complete match to partial match, and is what the engine
    /// computes.
    /// </remarks>
    /// <param name="sources">The set X. Every target is linked to all of an empty set.</param>
    /// <param name="precision">The share β, in (0, 1].</param>
    public ImmutableArray<int> LowerApproximation(IEnumerable<int> sources, double precision)
    {
        int[] set = [.. sources.Select(Checked).Distinct()];
        var least = Math.Min(
            set.Length,
            Thresholds.LeastCount(Arguments.Share(precision, nameof(precision)), set.Length)
        );
        var counts = CountLinksFrom(set);
        return [.. Enumerable.Range(0, TargetCount).Where(y => counts[y] >= least)];
    }

    /// <inheritdoc/>
    public override string ToString() =>
        $"{Wording.Number(Count)} links between {Wording.Number(SourceCount)} and {Wording.Number(TargetCount)} "
        + "objects";

    /// <summary>Whether any link ends in a target. It spares a loader the inverse.</summary>
    [Shared]
    internal bool Reaches(int target) => Links.Items.AsSpan(0, Count).Contains(target);

    /// <summary>For each target, how many of these sources are linked to it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    internal int[] CountLinksFrom(ReadOnlySpan<int> sources)
    {
        var counts = new int[TargetCount];
        foreach (var x in sources)
        {
            foreach (var y in Links[x])
                counts[y]++;
        }
        return counts;
    }

    private int Checked(int index) =>
        (uint)index < (uint)SourceCount
            ? index
            : throw new ArgumentOutOfRangeException(
                nameof(index),
                $"There is no object {index}: they are numbered from 0 to {SourceCount - 1}."
            );

    private static IndexLists Collect(int sourceCount, int targetCount, (int Source, int Target)[] pairs)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(sourceCount);
        ArgumentOutOfRangeException.ThrowIfNegative(targetCount);
        var starts = new int[sourceCount + 1];
        foreach (var (x, y) in pairs)
        {
            if ((uint)x >= (uint)sourceCount || (uint)y >= (uint)targetCount)
                throw new ArgumentOutOfRangeException(
                    nameof(pairs),
                    $"The pair ({x}, {y}) lies outside {sourceCount} × {targetCount} objects numbered from 0."
                );
            starts[x + 1]++;
        }
        var items = new int[IndexLists.Accumulate(starts)];
        var next = starts[..sourceCount];
        foreach (var (x, y) in pairs)
            items[next[x]++] = y;

        var kept = 0;
        for (var x = 0; x < sourceCount; x++)
        {
            var row = items.AsSpan(starts[x]..next[x]);
            row.Sort();
            starts[x] = kept;
            foreach (var y in row)
            {
                if (kept == starts[x] || items[kept - 1] != y)
                    items[kept++] = y;
            }
        }
        starts[sourceCount] = kept;
        return new(starts, items);
    }
}
