namespace GranularRules.Data;

/// <summary>One of the two sides of an MMER.</summary>
internal enum Role
{
    Source,
    Target,
}

/// <summary>The words and options that belong to a side.</summary>
internal static class Roles
{
    public const string RelationOptions = "RelationSource (--relation-source) and RelationTarget (--relation-target)";

    [Shared]
    public static string BothSides =>
        "A rule joins a description of some sources to a description of some targets, so both sides need a table of "
        + "attributes. If one side has only names, give it a table with a key and a copy of that key in a "
        + "second column.";

    public static Role Other(this Role role) => role == Role.Source ? Role.Target : Role.Source;

    public static string Word(this Role role) => role == Role.Source ? "source" : "target";

    public static string KeyOption(this Role role) => $"{role}Key (--{role.Word()}-key)";

    public static string RelationOption(this Role role) => $"Relation{role} (--relation-{role.Word()})";

    public static string ColumnsOption(this Role role) => $"{role}Columns (--{role.Word()}-columns)";
}
