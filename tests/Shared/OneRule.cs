namespace GranularRules.Testing;

/// <summary>The smallest data that gives a chosen share.</summary>
internal static class OneRule
{
    /// <summary>A set of one rule, whose sconf is <paramref name="matched"/> out of <paramref name="of"/>.</summary>
    public static RuleSet Matching(int matched, int of)
    {
        static InformationSystem Table(string name, int count) =>
            new(
                name,
                Enumerable.Range(0, count).Select(i => $"{i}"),
                [AttributeColumn.Flag("a", Enumerable.Repeat(true, count))]
            );

        var links = new Relation(of, 1, Enumerable.Range(0, matched).Select(x => (x, 0)));
        return new Mmer(Table("users", of), Table("items", 1), links).Mine(1, 1, 1e-6, 1);
    }
}
