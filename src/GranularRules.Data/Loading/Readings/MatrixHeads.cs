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
            if (side.Match(name) is >= 0 and var found)
                return found;

            // R makes X1e.05 of 100000, by way of 1e+05.
            var number = name.TrimStart('X', 'x').Replace("e.", "e+", StringComparison.Ordinal);
            if (Numbers.IsDigits(KeySpelling.OfKey(number)) && side.Match(number) is >= 0 and var numbered)
                return numbered;
            var plain = KeySpelling.OfName(name);
            return Numbers.IsDigits(plain) ? side.Match(number) : byName.Value.GetValueOrDefault(plain, -1);
        }

        List<int[]> attempts = [exact, Array.ConvertAll(names, Match)];
        foreach (var prefix in mayHavePrefix ? Prefixes(names[1..]) : [])
        {
            int MatchRest(string name) =>
                name.StartsWith(prefix, StringComparison.Ordinal) ? Match(name[prefix.Length..]) : -1;
            attempts.Add(Array.ConvertAll(names, MatchRest));
        }
        bool IsSound(int[] heads) =>
            heads.Where(head => head >= 0).CountBy(head => head).All(same => same.Value == 1)
            && exact.Index().All(head => head.Item < 0 || heads[head.Index] == head.Item);
        return attempts
            .Where(heads => heads == exact || (!heads.SequenceEqual(exact) && IsSound(heads)))
            .MaxBy(heads => heads.Count(head => head >= 0))!;
    }

    /// <summary>What most names start with, up to a number or a mark: item for item11, and item_ for item_a.</summary>
    public static IEnumerable<string> Prefixes(string[] names)
    {
        if (names.Length < 2)
            return [];
        Func<string, string>[] cuts =
        [
            name => name.AsSpan().TrimEnd("0123456789").ToString(),
            name => name[..(name.AsSpan().IndexOfAny('_', '.') + 1)],
            name => name[..(name.AsSpan().LastIndexOfAny('_', '.') + 1)],
        ];
        var commonest = cuts.Select(cut => names.CountBy(cut).MaxBy(same => same.Value));

        // These number the columns by position, whatever the keys are.
        static bool IsPositional(string prefix) =>
            Names.Letters(prefix) is "" or "V" or "VAR" or "COL" or "COLUMN" or "UNNAMED";
        return commonest
            .Where(prefix => prefix.Value > 1 && !IsPositional(prefix.Key))
            .Select(prefix => prefix.Key)
            .Distinct();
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
