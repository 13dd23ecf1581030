namespace GranularRules.Tests;

public class SweepTests
{
    private static CancellationToken Token => TestContext.Current.CancellationToken;

    [Fact]
    public void Sweep_RandomGrids_EqualsBruteForceAtEveryPoint()
    {
        for (var seed = 0; seed < 15; seed++)
        {
            var random = new Random(seed);
            var mmer = Examples.RandomMmer(random, random.Next(1, 40), random.Next(1, 20));
            var grid = Enumerable.Range(0, 3).Select(_ => Examples.RandomThresholds(random, mmer)).ToList();
            var points = mmer.Sweep(
                grid.Select(t => t.Ms),
                grid.Select(t => t.Mt),
                grid.Take(2).Select(t => t.Sc),
                grid.Take(2).Select(t => t.Tc),
                null,
                Token
            );

            Assert.Equal(36, points.Count);
            Assert.All(points, point =>
                Assert.Equal(
                    (
                        BruteForce.Granules(mmer.Source, point.Thresholds.Ms).Count,
                        BruteForce.Granules(mmer.Target, point.Thresholds.Mt).Count,
                        BruteForce.Rules(mmer, point.Thresholds).Count
                    ),
                    (point.SourceGranules, point.TargetGranules, (int)point.Rules)
                )
            );
        }
    }

    [Fact]
    public void Share_NoCandidate_IsUndefined()
    {
        var points = Examples.Toy.Sweep([0.4], [0.3, 0.9], [1], [1], null, Token);
        Assert.Equal([16.0 / (34 * 16), null], points.Select(point => point.Share));
    }

    [Fact]
    public void Sweep_EmptyAxis_NamesIt() =>
        Assert.Contains(
            "mt",
            Assert.Throws<ArgumentException>(() => Examples.Toy.Sweep([0.4], [], [1], [1], null, Token)).Message,
            StringComparison.Ordinal
        );

    [Fact]
    public void TradeOff_EveryStep_EqualsSourceConfidence()
    {
        var rules = Examples.RandomMmer(new(3), 30, 20).Mine(0.1, 0.1, 0.1, 0.1, null, Token);
        Assert.NotEmpty(rules);
        Assert.All(rules, rule =>
            Assert.Equal(
                Enumerable
                    .Range(1, rule.Target.Size)
                    .Select(links => rule.SourceConfidence((double)links / rule.Target.Size)),
                rule.TradeOff().Select(step => step.Sconf)
            )
        );
    }
}
