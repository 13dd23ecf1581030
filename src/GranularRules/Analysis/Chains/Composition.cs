namespace GranularRules;

/// <summary>
/// Joins two MMERs that share a middle universe into one: the second route of the paper's conclusion.
/// </summary>
/// <remarks>
/// (x, z) ∈ R ∘ S when (x, y) ∈ R and (y, z) ∈ S for some y. One path counts as much as many, so the result is often
/// dense. A link says only that a path exists: a customer may never have had the product from that supplier.
/// </remarks>
/// <example><code>buys.Compose(suppliedBy).Mine(ms: 0.4, mt: 0.4, sc: 0.6, tc: 0.5)</code></example>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Composition
{
    /// <summary>
    /// The MMER from the first's sources to the second's targets, by the Boolean product of the relations.
    /// </summary>
    /// <exception cref="ArgumentException">
    /// The first's targets and the second's sources do not have the same keys. Their order is free.
    /// </exception>
    public static Mmer Compose(this Mmer first, Mmer second) => first.Compose(second, CancellationToken.None);

    /// <inheritdoc cref="Compose(Mmer, Mmer)"/>
    public static Mmer Compose(this Mmer first, Mmer second, CancellationToken cancellationToken)
    {
        var middle = MiddleNumbers(first, second);
        IEnumerable<int> Reached(int x)
        {
            cancellationToken.ThrowIfStopped();
            return first
                .Relation.Neighborhood(x)
                .SelectMany(y => second.Relation.Neighborhood(middle[y]))
                .Distinct()
                .Order();
        }

        var links = IndexLists.From(Enumerable.Range(0, first.Source.Count).Select(Reached));
        return new(first.Source, second.Target, new Relation(second.Target.Count, links))
        {
            Name = $"{first.Name} ∘ {second.Name}",
            Verb = $"reach (through {first.Target.Name})",
            IsSynthetic = first.IsSynthetic || second.IsSynthetic,
            Credit = string.Join(' ', new[] { first.Credit, second.Credit }.Where(credit => credit != "").Distinct()),
        };
    }

    /// <summary>For each target of the first MMER, its number among the sources of the second.</summary>
    [Shared]
    internal static int[] MiddleNumbers(Mmer first, Mmer second)
    {
        var left = first.Target;
        var right = second.Source;
        string[] unmatched = [.. left.Keys.Except(right.Keys), .. right.Keys.Except(left.Keys)];
        return unmatched.Length == 0
            ? [.. left.Keys.Select(right.IndexOf)]
            : throw new ArgumentException(
                $"The {left.Name} of {first.Name} must be the {right.Name} of {second.Name}, "
                    + $"but these keys are in only one: {Wording.Some(unmatched)}. "
                    + "If an MMER points the wrong way, use Reverse.",
                nameof(second)
            );
    }
}
