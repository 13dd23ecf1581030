namespace GranularRules.Data;

/// <summary>Yes and no, as people and survey tools write them.</summary>
internal static class Flags
{
    private static readonly HashSet<string> Yes = Words(
        "1|1.0|1,0|true|t|yes|y|x|checked|selected|ticked|on|✓|✔|是|wahr|ja|vrai|oui|sí"
    );

    private static readonly HashSet<string> No = Words(
        "0|0.0|0,0|false|f|no|n|unchecked|not checked|unselected|not selected|unticked|off|否|falsch|nein|faux|non"
    );

    /// <summary>Whether a cell says yes or no, or null where it says neither.</summary>
    public static bool? Read(string cell)
    {
        if (Yes.Contains(cell))
            return true;
        if (No.Contains(cell))
            return false;
        return Numbers.Read(cell, '.') switch
        {
            1 => true,
            0 => false,
            _ => null,
        };
    }

    private static HashSet<string> Words(string words) => new(words.Split('|'), StringComparer.OrdinalIgnoreCase);
}
