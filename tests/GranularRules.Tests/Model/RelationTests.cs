namespace GranularRules.Tests;

public class RelationTests
{
    [Fact]
    public void Relation_RandomPairsWithRepeats_FollowsTheDefinitions()
    {
        for (var seed = 0; seed < 200; seed++)
        {
            var random = new Random(seed);
            int[] us = [.. Enumerable.Range(0, random.Next(1, 8))];
            int[] vs = [.. Enumerable.Range(0, random.Next(1, 8))];
            var pairs = Enumerable
                .Range(0, random.Next(60))
                .Select(_ => (random.Next(us.Length), random.Next(vs.Length)))
                .ToList();
            var relation = new Relation(us.Length, vs.Length, pairs);
            int[] xs = random.GetItems(us, random.Next(5));
            int[] ys = random.GetItems(vs, random.Next(5));
            var beta = random.Next(1, 7) / 6.0;

            Assert.Equal(pairs.Distinct().Order(), relation.Pairs);
            Assert.Equal(pairs.Distinct().Count(), relation.Count);
            Assert.All(us, x => Assert.Equal(vs.Where(y => pairs.Contains((x, y))), relation.Neighborhood(x)));
            Assert.All(vs, y => Assert.Equal(us.Where(x => pairs.Contains((x, y))), relation.Inverse.Neighborhood(y)));
            Assert.All(us, x => Assert.All(vs, y => Assert.Equal(pairs.Contains((x, y)), relation.Contains(x, y))));
            Assert.Equal(vs.Where(y => xs.All(x => pairs.Contains((x, y)))), relation.LowerApproximation(xs));
            Assert.Equal(us.Where(x => ys.All(y => pairs.Contains((x, y)))), relation.Inverse.LowerApproximation(ys));
            Assert.Equal(
                vs.Where(y =>
                    xs.Length == 0
                    || BruteForce.Meets(xs.Distinct().Count(x => pairs.Contains((x, y))), xs.Distinct().Count(), beta)
                ),
                relation.LowerApproximation(xs, beta)
            );
        }
    }

    [Fact]
    public void Relation_ObjectOutOfRange_IsRefused()
    {
        Assert.Contains(
            "(2, 0)",
            Assert.Throws<ArgumentOutOfRangeException>(() => new Relation(2, 2, [(2, 0)])).Message
        );
        Assert.Contains(
            "0 to 4",
            Assert.Throws<ArgumentOutOfRangeException>(() => Examples.Toy.Relation.Neighborhood(5)).Message
        );
    }
}
