using static GranularRules.Tests.Reference;

namespace GranularRules.Tests;

public class RedundancyTests
{
    [Fact]
    public void MergeEqualExtensions_RandomMmers_KeepsTheFirstOfEachPairOfExtensions()
    {
        var dropped = 0;
        foreach (var (rules, _, kept) in Cases(80))
        {
            var merged = rules.MergeEqualExtensions(Token);
            Assert.Equal(
                kept.DistinctBy(pair => (string.Join(',', pair.Objects), string.Join(',', pair.Targets)))
                    .Select(pair => pair.Text),
                Texts(merged)
            );
            Assert.Equal(
                rules
                    .SourceGranules.GroupBy(granule => string.Join(',', granule.Extension))
                    .Select(same => same.ToArray()),
                rules.SourceGranules.GroupByExtension().Select(same => same.ToArray())
            );
            dropped += rules.Count - merged.Count;
        }
        Assert.True(dropped > 500, $"Only {dropped} rules were merged.");
    }

    [Fact]
    public void GroupByExtension_TwoTables_IsRefused() =>
        Assert.Throws<ArgumentException>(() =>
            new[]
            {
                Examples.Toy.Source.Granule("Country=China"),
                Examples.Toy.Target.Granule("Country=China"),
            }.GroupByExtension()
        );

    [Fact]
    public void DropUnimproved_ConstrainedAndFilteredSets_JudgesAgainstTheData()
    {
        var dropped = 0;
        var longKept = 0;
        foreach (var (rules, _, kept) in Cases(80))
        {
            var rivals = Pairs(rules.Mmer, rules.Thresholds).ToLookup(pair => pair.Target);
            var improving = rules.DropUnimproved(Token);
            Assert.Equal(
                kept.Where(rule =>
                        rivals[rule.Target]
                            .All(rival =>
                                rival.Source == rule.Source
                                || !IsWithin(rival.Source, rule.Source)
                                || rule.Sconf.CompareTo(rival.Sconf) > 0
                            )
                    )
                    .Select(rule => rule.Text),
                Texts(improving)
            );
            dropped = dropped + rules.Count - improving.Count;
            longKept = longKept + improving.Count(rule => rule.Source.Length > 1);
        }
        Assert.True(dropped > 200 && longKept > 200, $"{dropped} were dropped and {longKept} long rules kept.");
    }

    [Fact]
    public void Refinements_RandomMmers_IsTheTransitiveReductionOfFinerThan()
    {
        var edges = 0;
        foreach (var (rules, _, _) in Cases(60).Where(test => test.Rules.Count < 200))
        {
            MinedRule[] all = [.. rules];
            var expected = (
                from finer in all
                let above = all.Where(finer.IsFinerThan).ToList()
                from coarser in above
                where !above.Any(between => between.IsFinerThan(coarser))
                select (coarser, finer)
            ).ToList();
            Assert.Equal(expected, rules.Refinements());
            edges += expected.Count;
        }
        Assert.True(edges > 500, $"Only {edges} edges were compared.");
    }
}
