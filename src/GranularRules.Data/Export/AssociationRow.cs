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

    public static ImmutableArray<(string Name, Type Type)> Columns { get; } =
    [
        ("source", typeof(Granule)),
        ("target", typeof(Granule)),
        .. Figures,
        ("source_size", typeof(int)),
        ("target_size", typeof(int)),
    ];

    public static object?[] Cells(Association pair) =>
        [pair.Source, pair.Target, .. FiguresOf(pair), pair.Source.Size, pair.Target.Size];

    public static object?[] FiguresOf(Association pair) =>
        [
            pair.Links,
            pair.Expected,
            pair.R,
            pair.PSource,
            pair.PTarget,
            pair.Role switch
            {
                AssociationRole.Finding => "finding",
                AssociationRole.Echo => "echo",
                _ => null,
            },
            double.IsNaN(pair.Ratio) ? null : pair.Ratio,
            pair.Passes,
            pair.EchoOf is { } finding ? $"{finding.Source} ⇒ {finding.Target}" : null,
            pair.Discovery.Mmer.IsSynthetic,
        ];
}
