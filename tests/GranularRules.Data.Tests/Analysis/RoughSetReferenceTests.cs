namespace GranularRules.Data.Tests;

public class RoughSetReferenceTests
{
    private static readonly string[] Profile = ["age", "occupation"];

    [Fact]
    public async Task MovieLens_Gender_DependsLittleOnAgeAndOccupation()
    {
        var users = (await Real.MoviesAsync()).Source;

        var table = users.DecisionTable("gender");

        Assert.Equal(109, users.EquivalenceClasses(Profile).Count);
        Assert.Equal(164.0 / 943, table.Dependency());
        Assert.Equal(Profile, table.Core(TestContext.Current.CancellationToken));
    }

    [Theory]
    [InlineData(1, 0, 9, 779, 155)]
    [InlineData(0.75, 0.25, 30, 518, 395)]
    [InlineData(0.5, 1.0 / 3, 141, 162, 640)]
    public async Task MovieLens_Women_HaveTheKnownRegions(double alpha, double beta, int yes, int open, int no)
    {
        var users = (await Real.MoviesAsync()).Source;

        var women = users.Approximate(users.Granule("gender=F"), Profile, alpha, beta);

        Assert.Equal((yes, open, no), (women.Lower.Length, women.Boundary.Length, women.Negative.Length));
    }

    [Fact]
    public void ARangedAttribute_ActsAsItsBands_AsAConditionAndAsTheDecision()
    {
        var table = MmerLoader.LoadTable(
            TableSource.FromText("id,age,pet\n1,10,cat\n2,15,cat\n3,30,dog\n4,35,cat\n5,50,fish\n"),
            new() { Ranges = new Dictionary<string, Cut> { ["age"] = Cut.At(20, 40) } },
            TestContext.Current.CancellationToken
        );

        Assert.Equal(3.0 / 5, table.DecisionTable("pet").Dependency());
        Assert.Equal(2.0 / 5, table.DecisionTable("age").Dependency());
        Assert.Equal([2, 3], table.Approximate(table.Granule("pet=cat"), ["age"]).Boundary.ToArray());
    }
}
