namespace GranularRules.Data;

/// <summary>Finds the objects that a matrix's column names stand for.</summary>
internal static class MatrixHeads
{
    /// <summary>Each name's object, or -1. Exact text wins, and no two names get one object.</summary>
    /// <param name="names">The column names.</param>
    /// <param name="side">The objects.</param>
    /// <param name="mayHavePrefix">Whether the names may be such as item_11, as pandas and R make from keys.</param>
    public static int[] Of(string[] names, ObjectKeys side, bool mayHavePrefix)
    {
        var exact = Array.ConvertAll(names, side.Column.Find);
        if (!exact.Contains(-1) || side.AreKeptIn(names))
            return exact;

        var byName = new Lazy<Dictionary<string, int>>(() => ByName(side, names.Length));
        int Match(string name)
        {
            var plain = KeySpelling.OfName(name);
            if (side.Match(name) is >= 0 and var found)
                return found;
            return Numbers.IsDigits(plain)
                ? side.Match(name.TrimStart('X', 'x'))
                : byName.Value.GetValueOrDefault(plain, -1);
        }

        List<int[]> attempts = [exact, Array.ConvertAll(names, Match)];
        if (mayHavePrefix && Prefix(names[1..]) is not "" and var prefix)
        {
            int MatchRest(string name) =>
                name.StartsWith(prefix, StringComparison.Ordinal) ? Match(name[prefix.Length..]) : -1;
            attempts.Add(Array.ConvertAll(names, MatchRest));
        }
        bool IsSound(int[] heads) =>
            heads.Where(head => head >= 0).CountBy(head => head).All(same => same.Value == 1)
            && exact.Index().All(head => head.Item < 0 || heads[head.Index] == head.Item);
        return attempts
            .Where(heads => heads == exact || IsSound(heads))
            .MaxBy(heads => heads.Count(head => head >= 0))!;
    }

    /// <summary>What most names start with, up to a number or a mark: item_ for item_11 and item_12.</summary>
    public static string Prefix(string[] names)
    {
        static string Of(string name)
        {
            var numbered = name.AsSpan().TrimEnd("0123456789").Length;
            return name[
                ..(name.IndexOfAny(['_', '.']) is >= 0 and var mark && numbered == name.Length ? mark + 1 : numbered)
            ];
        }
        var (prefix, count) = names.CountBy(Of).DefaultIfEmpty().MaxBy(same => same.Value);

        // These number the columns by position, whatever the keys are.
        var isPositional =
            prefix?.TrimEnd(' ', '_').ToUpperInvariant() is "V" or "VAR" or "COL" or "COLUMN" or "UNNAMED:" or "...";
        return count < 2 || isPositional ? "" : prefix!;
    }

    /// <summary>The objects by the names that R would make of their keys. Two keys with one name have none.</summary>
    private static Dictionary<string, int> ByName(ObjectKeys side, int columns)
    {
        // A matrix names most keys, so a narrow table is not worth the search among a million.
        var objects = new Dictionary<string, int>();
        for (var x = 0; x < side.Count && side.Count <= 100L * columns; x++)
        {
            var name = KeySpelling.OfName(side.Keys[x]);
            objects[name] = name == "" || objects.ContainsKey(name) ? -1 : x;
        }
        return objects;
    }
}
