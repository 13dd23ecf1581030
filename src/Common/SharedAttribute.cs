namespace GranularRules;

/// <summary>Marks an internal member, or a whole type, that a sibling package uses.</summary>
/// <remarks>
/// A test refuses any other use of a sibling's internals. The packages pin each other's exact version, so a shared
/// member may change from one release to the next.
/// </remarks>
[Microsoft.CodeAnalysis.Embedded]
[AttributeUsage(AttributeTargets.All)]
internal sealed class SharedAttribute : Attribute;
