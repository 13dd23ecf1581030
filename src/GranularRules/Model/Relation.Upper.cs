using System.Collections.Immutable;

namespace GranularRules;

public sealed partial class Relation
{
    /// <summary>
    /// R̅(X) = { y | R⁻¹(y) ∩ X ≠ ∅ }: the targets linked to some object of X. On <see cref="Inverse"/> it is R̅⁻¹(Y).
    /// </summary>
    /// <remarks>It holds the lower approximation, unless X is empty: no target is linked to some of nothing.</remarks>
    public ImmutableArray<int> UpperApproximation(IEnumerable<int> sources)
    {
        ArgumentNullException.ThrowIfNull(sources);
        var counts = CountLinksFrom([.. sources.Select(Checked).Distinct()]);
        return [.. Enumerable.Range(0, TargetCount).Where(y => counts[y] > 0)];
    }
}
