namespace Microsoft.CodeAnalysis;

/// <summary>Hides a type from every other assembly, even one that may see this assembly's internals.</summary>
/// <remarks>
/// Each project compiles its own copy of this folder. The compiler knows this attribute by its name, and it keeps the
/// copies from clashing.
/// </remarks>
[Embedded]
[AttributeUsage(AttributeTargets.All)]
internal sealed class EmbeddedAttribute : Attribute;
