namespace GranularRules.Tests;

/// <summary>The exact figures of a pair, and the draws behind its p-values, with every option.</summary>
public class FigureTests
{
    private static readonly DiscoveryOptions Quick = new()
    {
        Ms = 0.15,
        Mt = 0.15,
        Permutations = 19,
    };

    [Theory]
    [InlineData(LinkValueKind.None, 1, 0)]
    [InlineData(LinkValueKind.None, 1, 1)]
    [InlineData(LinkValueKind.Weight, 0, 0)]
    [InlineData(LinkValueKind.Weight, 0, 1)]
    [InlineData(LinkValueKind.Weight, 1, 1)]
    [InlineData(LinkValueKind.Rating, 0, 0)]
    public void Figures_RandomMmers_FollowTheDefinitions(LinkValueKind kind, int sourceColumns, int targetColumns)
    {
        for (var seed = 0; seed < 8; seed++)
        {
            var random = new Random(seed);
            var mmer = Valued(Examples.RandomMmer(random, 22, 16), kind, () => 0.1 + (5 * random.NextDouble()));
            string[] Within(InformationSystem table, int count) =>
                [.. table.Attributes.Take(count).Select(column => column.Name)];
            var (sources, targets) = (Within(mmer.Source, sourceColumns), Within(mmer.Target, targetColumns));
            var literal = new Literal(mmer, sources, targets);

            var found = mmer.Discover(Quick with { SourceWithin = [.. sources], TargetWithin = [.. targets] });

            foreach (var pair in found.Candidates)
            {
                var (observed, expected, r) =
                    kind == LinkValueKind.Rating
                        ? literal.Rated(pair.Source, pair.Target)
                        : literal.Weighted(pair.Source, pair.Target);
                Assert.Equal(observed, pair.Observed, 1e-8);
                Assert.Equal(expected, pair.Expected, 1e-8);
                Assert.Equal(r, pair.R, 1e-8);

                // The draws work r out in their own way, once for each side. Their draw 0 is the data.
                Assert.Equal(r, found.Test.Drawn(pair.Pair, Side.Source).R, 1e-5);
                Assert.Equal(r, found.Test.Drawn(pair.Pair, Side.Target).R, 1e-5);
            }
        }
    }

    [Theory]
    [InlineData(1)]
    [InlineData(0.1)]
    [InlineData(1e-200)]
    [InlineData(1e90)]
    public void EqualWeights_GiveTheUnweightedResult(double weight)
    {
        var mmer = Worlds.Simulate(seed: 1, strength: 1.8, sources: 300);

        var plain = mmer.Discover().Candidates;
        var weighted = Valued(mmer, LinkValueKind.Weight, () => weight).Discover().Candidates;

        Assert.Equal(
            plain.Select(pair => (pair.Links, pair.PSource, pair.PTarget, pair.Role)),
            weighted.Select(pair => (pair.Links, pair.PSource, pair.PTarget, pair.Role))
        );
        Assert.All(plain.Zip(weighted), both => Assert.Equal(both.First.R, both.Second.R, weight == 1 ? 0 : 1e-12));
        Assert.All(plain.Zip(weighted), both =>
            Assert.Equal(both.First.Ratio, both.Second.Ratio, weight == 1 ? 0 : 1e-12)
        );
    }

    [Fact]
    public void R_OfAPerfectAssociation_NeverLeavesItsRange()
    {
        for (var count = 10; count < 80; count++)
        {
            var table = Worlds.Table("sources", [.. Enumerable.Range(0, count).Select(x => new[] { x % 3, 0, 0 })]);
            var mmer = new Mmer(
                table,
                table,
                new Relation(count, count, Enumerable.Range(0, count).Select(x => (x, x)))
            );

            var greatest = mmer.Discover(Quick).Candidates.Max(pair => Math.Abs(pair.R));

            Assert.InRange(greatest, 1 - 1e-12, 1);
        }
    }

    [Fact]
    public void Ratings_OnALongLadder_AreFittedExactly()
    {
        // Each source rates three neighbouring targets. Taking out means in turn would need millions of rounds.
        const int Count = 2000;
        var random = new Random(1);
        var links = Enumerable
            .Range(0, Count)
            .SelectMany(x => Enumerable.Range(x, 3).Select(y => (x, y, random.NextDouble() + (0.01 * y))));
        var ratings = Relation.Rated(Count, Count + 2, links);

        var residuals = ratings.Pairs.Zip(AdditiveFit.Residuals(ratings, default)).ToList();

        Assert.All(residuals.GroupBy(link => link.First.Source), own =>
            Assert.Equal(0, own.Sum(link => link.Second), 1e-8)
        );
        Assert.All(residuals.GroupBy(link => link.First.Target), own =>
            Assert.Equal(0, own.Sum(link => link.Second), 1e-8)
        );
        Assert.Contains(residuals, link => link.Second > 0.1);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    [InlineData(3)]
    public void SharedSums_GiveTheDrawsOfPlainSums(int columnsWithin)
    {
        // Many different profiles in few attributes, which is where sums are shared.
        var random = new Random(1);
        var columns = Enumerable
            .Range(0, 8)
            .Select(a => AttributeColumn.Ordinary($"a{a}", Enumerable.Range(0, 3000).Select(_ => $"{random.Next(3)}")));
        var sources = new InformationSystem("sources", Enumerable.Range(0, 3000).Select(x => $"{x}"), columns);
        var world = new TasteWorld
        {
            Sources = 3000,
            Targets = 30,
            Values = 2,
        }.Make(1);
        var options = new DiscoveryOptions
        {
            Permutations = 99,
            SourceWithin = [.. Enumerable.Range(0, columnsWithin).Select(a => $"a{a}")],
        };

        var found = new Mmer(sources, world.Target, world.Relation).Discover(options);

        foreach (var pair in found.Candidates.Where((_, i) => i % 97 == 0))
        {
            // One granule alone has no sums to share.
            double[] all = [pair.R, .. pair.NullDistribution(ofSources: true).Draws];
            var (_, mean, spread) = found.Test.Drawn(pair.Pair, Side.Source);
            Assert.Equal(all.Average(), mean, 1e-6);
            Assert.Equal(Math.Sqrt(all.Average(r => r * r) - Math.Pow(all.Average(), 2)), spread, 1e-6);
        }
    }

    [Fact]
    public void SumPlan_OfOverlappingGranules_SavesAdditions_AndCoversEachProfileOnce()
    {
        int[] digits = [1, 3, 9, 27, 81, 243, 729];
        var profiles = Enumerable.Range(0, 2187).ToList();
        var granules = IndexLists.From(
            from a in digits
            from b in digits
            where a < b
            from v in Enumerable.Range(0, 9)
            select profiles.Where(p => p / a % 3 == v % 3 && p / b % 3 == v / 3)
        );

        var plan = SumPlan.Shared(granules, profiles.Count, default);

        Assert.True(plan.SlotsOfProfile.Total + plan.SlotsOfGranule.Total < granules.Total / 2);
        var inSlot = plan.SlotsOfProfile.Transpose(plan.Slots);
        for (var g = 0; g < granules.Count; g++)
            Assert.Equal(
                granules[g].ToArray(),
                plan.SlotsOfGranule[g].ToArray().SelectMany(slot => inSlot[slot].ToArray()).Order()
            );
    }

    private static Mmer Valued(Mmer mmer, LinkValueKind kind, Func<double> value)
    {
        var links = mmer.Relation.Pairs.Select(link => (link.Source, link.Target, value()));
        var relation = kind switch
        {
            LinkValueKind.Weight => Relation.Weighted(mmer.Source.Count, mmer.Target.Count, links),
            LinkValueKind.Rating => Relation.Rated(mmer.Source.Count, mmer.Target.Count, links),
            _ => mmer.Relation,
        };
        return new(mmer.Source, mmer.Target, relation);
    }
}
