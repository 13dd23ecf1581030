using System.Collections.Immutable;

namespace GranularRules.Data;

/// <summary>A tested pair as every export writes it.</summary>
internal static class AssociationRow
{
    /// <summary>The test's own columns, which may follow a rule's.</summary>
    public static ImmutableArray<(string Name, Type Type)> Figures { get; } =
    [
        ("links", typeof(int)),
        ("expected", typeof(double)),
        ("r", typeof(double)),
        ("p_source", typeof(double)),
        ("p_target", typeof(double)),
        ("role", typeof(string)),
        ("ratio", typeof(double)),
        ("passes", typeof(bool)),
        ("echo_of", typeof(string)),
        ("synthetic", typeof(bool)),
    ];

    public static bool HasValues(Discovery found) => found.Mmer.Relation.ValueKind != LinkValueKind.None;

    /// <summary>The last column, which is there only where links carry weights or ratings.</summary>
    public static (string Name, Type Type)[] Observed(bool valued) => valued ? [("observed", typeof(double))] : [];

    public static object?[] ObservedOf(Association pair, bool valued) => valued ? [Number(pair.Observed)] : [];

    public static (string Name, Type Type)[] Columns(bool valued) =>
        [
            ("source", typeof(Granule)),
            ("target", typeof(Granule)),
            .. Figures,
            ("source_size", typeof(int)),
            ("target_size", typeof(int)),
            .. Observed(valued),
        ];

    public static object?[] Cells(Association pair, bool valued) =>
        [pair.Source, pair.Target, .. FiguresOf(pair), pair.Source.Size, pair.Target.Size, .. ObservedOf(pair, valued)];

    public static Grid Grid(IEnumerable<Association?> pairs, CancellationToken cancellation)
    {
        var all = pairs.ToList();
        var valued = pairs is Discovery found
            ? HasValues(found)
            : all.Exists(pair => pair is not null && HasValues(pair.Discovery));
        var columns = Columns(valued);
        object?[] Row(Association? pair)
        {
            cancellation.ThrowIfStopped();
            return pair is null ? new object?[columns.Length] : Cells(pair, valued);
        }
        return new(columns, all.Select(Row));
    }

    public static object?[] FiguresOf(Association pair) =>
        [
            pair.Links,
            Number(pair.Expected),
            pair.R,
            pair.PSource,
            pair.PTarget,
            pair.Role switch
            {
                AssociationRole.Finding => "finding",
                AssociationRole.Echo => "echo",
                _ => null,
            },
            Number(pair.Ratio),
            pair.Passes,
            pair.EchoOf is { } finding ? $"{finding.Source} ⇒ {finding.Target}" : null,
            pair.Discovery.Mmer.IsSynthetic,
        ];

    private static double? Number(double value) => double.IsFinite(value) ? value : null;
}
