namespace GranularRules.Tests;

/// <summary>Small random tables, with gaps, flags, lists and contradictions, against the literal twin.</summary>
public class RoughPropertyTests
{
    private static IEnumerable<(Random Random, InformationSystem Table, string[] Conditions)> Tables()
    {
        for (var seed = 0; seed < 200; seed++)
        {
            var random = new Random(seed);
            var plain = Examples.RandomTable(random, "objects", random.Next(1, 15), random.Next(7));
            var answers = random.Next(1, 4);
            var decision = AttributeColumn.Ordinary("d", plain.Keys.Select(_ => $"{random.Next(answers)}"));
            var table = new InformationSystem(plain.Name, plain.Keys, [decision, .. plain.Attributes]);
            yield return (random, table, [.. plain.Attributes.Select(column => column.Name)]);
        }
    }

    [Fact]
    public void TheTables_HoldEveryHardCase()
    {
        var tables = Tables().Select(one => one.Table.DecisionTable("d")).ToList();

        Assert.InRange(tables.Count(one => one.Dependency() is > 0 and < 1 && one.Incomplete > 0), 15, 200);
        Assert.InRange(tables.Count(one => one.Reducts().Count > 2), 10, 200);
        Assert.Contains(tables, one => one.Dependency() == 0);
    }

    [Fact]
    public void Regions_AreThoseOfExactFractions()
    {
        foreach (var (random, table, conditions) in Tables())
        {
            var twin = new RoughTwin(table);
            int[] concept = [.. twin.All.Where(_ => random.Next(2) == 0)];
            string[] known = [.. conditions.Where(_ => random.Next(2) == 0)];
            var high = random.Next(1, 13);
            foreach (var (alpha, beta) in new[] { (12, 0), (high, random.Next(high)) })
            {
                int Compare(int x, int twelfths) =>
                    (12 * twin.ClassOf(x, known).Count(concept.Contains)) - (twelfths * twin.ClassOf(x, known).Length);

                var rough = table.Approximate(concept, known, alpha / 12.0, beta / 12.0);

                Assert.Equal(twin.All.Where(x => Compare(x, alpha) >= 0), rough.Lower);
                Assert.Equal(twin.All.Where(x => Compare(x, beta) > 0), rough.Upper);
                Assert.Equal(twin.All.Where(x => Compare(x, beta) <= 0), rough.Negative);
                Assert.Equal(rough.Upper.Except(rough.Lower), rough.Boundary);
                Assert.Equal(twin.All.Count(x => known.Any(a => twin.Lacks(x, a))), rough.Incomplete);
            }
        }
    }

    [Fact]
    public void DependencyReductsAndCore_AreThoseOfEverySubset()
    {
        foreach (var (_, table, conditions) in Tables())
        {
            var twin = new RoughTwin(table);
            var reducts = twin.Reducts(conditions, "d");

            var decisions = table.DecisionTable("d");

            Assert.Equal((double)twin.Decided(conditions, "d").Length / table.Count, decisions.Dependency());
            Assert.Equal(reducts, decisions.Reducts().Select(reduct => reduct.ToArray()));
            Assert.Equal(conditions.Where(a => reducts.All(reduct => reduct.Contains(a))), decisions.Core());
            Assert.Contains(reducts, reduct => reduct.SequenceEqual(decisions.GreedyReduct()));
        }
    }

    [Fact]
    public void Matrix_HasTheDefinedEntries_AndTheLeastSetsThatMeetThemAreTheReducts()
    {
        foreach (var (_, table, conditions) in Tables())
        {
            var twin = new RoughTwin(table);
            var decided = twin.Decided(conditions, "d");
            bool MustDiffer(int x, int y) =>
                decided.Contains(x) && decided.Contains(y)
                    ? !twin.Agree(x, y, "d")
                    : decided.Contains(x) != decided.Contains(y);
            var pairs = twin.All.SelectMany(_ => twin.All, (x, y) => (x, y)).ToList();

            var matrix = table.DecisionTable("d").DiscernibilityMatrix();

            foreach (var (x, y) in pairs)
                Assert.Equal(conditions.Where(a => MustDiffer(x, y) && !twin.Agree(x, y, a)), matrix[x, y]);
            var entries = pairs.Select(pair => matrix[pair.x, pair.y]).Where(entry => entry.Count > 0).ToList();
            Assert.Equal(
                twin.Reducts(conditions, "d"),
                RoughTwin.Least(conditions, set => entries.All(entry => entry.Any(set.Contains)))
            );
        }
    }

    [Fact]
    public void UpperApproximation_IsTheTargetsLinkedToSome()
    {
        var random = new Random(1);
        for (var round = 0; round < 50; round++)
        {
            var links = Examples.RandomMmer(random, 6, 7).Relation;
            int[] set = [.. Enumerable.Range(0, 6).Where(_ => random.Next(3) == 0)];

            Assert.Equal(
                Enumerable.Range(0, 7).Where(y => set.Any(x => links.Contains(x, y))),
                links.UpperApproximation(set)
            );
        }
    }
}
