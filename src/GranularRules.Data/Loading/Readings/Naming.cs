namespace GranularRules.Data;

/// <summary>How far a column's name points to one side.</summary>
internal static class Naming
{
    /// <summary>Positive for the side, negative for the other, and 0 for a name that fits both or neither.</summary>
    public static double Score(string name, ObjectKeys side, ObjectKeys other)
    {
        var own = Strength(name, side);
        var others = Strength(name, other);
        if (own == others)
            return 0;
        return own > others ? own : -others;
    }

    private static double Strength(string name, ObjectKeys side)
    {
        var letters = Names.Letters(name);
        if (letters == "")
            return 0;
        var key = Names.Letters(side.Column.Name);

        // A bare id may as well be the relation's own.
        if (letters == "ID")
            return key == "ID" ? Points.Hinted : 0;
        string[] nouns = [.. Nouns(side)];
        if (letters == key || nouns.Any(noun => letters == noun || letters == $"{noun}ID" || letters == noun + key))
            return Points.Named;

        var stem = Names.Stem(name);
        var isKeyLike = stem != string.Concat(Names.Words(name));
        bool Hints(string noun) =>
            stem == noun || stem == $"{noun}S" || (isKeyLike && noun.StartsWith(stem, StringComparison.Ordinal));
        var stems = nouns.Where(noun => noun != Names.Letters(side.Role.Word())).Append(Names.Stem(side.Column.Name));
        return stem != "" && stems.Where(noun => noun != "").Any(Hints) ? Points.Hinted : 0;
    }

    /// <summary>CUSTOMERS, CUSTOMER and SOURCE for a source table of customers.</summary>
    private static IEnumerable<string> Nouns(ObjectKeys side) =>
        new[] { side.Noun, side.Log.Noun ?? "", side.Role.Word() }
            .Select(Names.Letters)
            .SelectMany(noun => new[] { noun, noun.TrimEnd('S') })
            .Where(noun => noun != "");
}
