namespace GranularRules.Tests;

/// <summary>The paper's proposition and properties, on every comparable pair of granules in random MMERs.</summary>
public class PaperPropertyTests
{
    private static readonly Mmer[] Mmers =
    [
        Examples.Toy,
        .. Enumerable.Range(0, 12).Select(seed => Examples.RandomMmer(new(seed), 9, 6)),
    ];

    [Fact]
    public void FinerGranule_Always_HasASubsetOfTheObjectsAndNoMoreSupport() =>
        AllOfSome(Mmers.SelectMany(mmer => FinerPairs(mmer.Source)), pair =>
            pair.Fine.Extension.All(pair.Coarse.Extension.Contains) && pair.Fine.Size <= pair.Coarse.Size
        );

    [Fact]
    public void CompleteMatch_FinerOnBothSides_StillHolds() =>
        AllOfSome(
            from mmer in Mmers
            let targets = FinerPairs(mmer.Target)
            from source in FinerPairs(mmer.Source)
            from target in targets
            where mmer.Rule(source.Coarse, target.Coarse).Kinds.HasFlag(MatchKinds.Complete)
            select mmer.Rule(source.Fine, target.Fine),
            rule => rule.Kinds.HasFlag(MatchKinds.Complete)
        );

    [Fact]
    public void RightHandConfidence_FinerSource_NeverFalls() =>
        AllOfSome(
            from mmer in Mmers
            from target in mmer.Target.Granules(0.3)
            from source in FinerPairs(mmer.Source)
            select (Fine: mmer.Rule(source.Fine, target), Coarse: mmer.Rule(source.Coarse, target)),
            pair => pair.Fine.TargetConfidence(1) >= pair.Coarse.TargetConfidence(1)
        );

    [Fact]
    public void RightHandConfidence_FinerTarget_CanRiseOrFall()
    {
        double Men(string target) => Examples.Toy.Rule("Gender=Male", target).TargetConfidence(1);
        Assert.Equal(
            [1, 0.5, 0],
            [Men("Category=Alcohol & Color=Black"), Men("Category=Alcohol"), Men("Category=Alcohol & Color=White")]
        );
    }

    private static List<(Granule Fine, Granule Coarse)> FinerPairs(InformationSystem table)
    {
        var granules = table.Granules(0.2);
        return [.. from fine in granules from coarse in granules where fine.IsFinerThan(coarse) select (fine, coarse)];
    }

    private static void AllOfSome<T>(IEnumerable<T> cases, Func<T, bool> holds)
    {
        var list = cases.ToList();
        Assert.True(list.Count > 100, $"Only {list.Count} cases arose.");
        Assert.DoesNotContain(list, item => !holds(item));
    }
}
