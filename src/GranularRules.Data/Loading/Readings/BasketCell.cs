namespace GranularRules.Data;

/// <summary>A cell of a basket, which holds one key or a list of them.</summary>
internal static class BasketCell
{
    /// <summary>The cell's keys. A key that holds a separator is never split.</summary>
    public static string[] Split(string cell, Func<string, bool> isKey, LoadOptions options)
    {
        if (isKey(cell))
            return [cell];
        if (options.IsMissing(cell))
            return [];
        if (ValueLists.ReadLiteral(cell) is { } listed)
            return listed;
        string[] separators = [options.MultiSeparator, .. ValueLists.Separators, " "];
        var splits = separators
            .Where(separator => cell.Contains(separator, StringComparison.Ordinal))
            .Select(separator => ValueLists.Split(cell, separator));
        return splits.FirstOrDefault(parts => parts.Any(isKey)) ?? [cell];
    }
}
