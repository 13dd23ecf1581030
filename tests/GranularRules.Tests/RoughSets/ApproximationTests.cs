namespace GranularRules.Tests;

public class ApproximationTests
{
    private static readonly InformationSystem Hundred = new(
        "objects",
        Enumerable.Range(0, 100).Select(x => $"{x}"),
        []
    );

    [Theory]
    [InlineData(28, 0.28, 0, 100, 0)]
    [InlineData(30, 0.1 * 3, 0, 100, 0)]
    [InlineData(29, 0.3, 0.28, 0, 0)]
    [InlineData(29, 1, 0.29, 0, 100)]
    [InlineData(10, 1, 1 - 0.9, 0, 100)]
    [InlineData(1, 1, 0.01f, 0, 100)]
    [InlineData(2, 1, 0.01f, 0, 0)]
    [InlineData(0, 1, 1 - 0.9 - 0.1, 0, 100)]
    public void ATie_Passes_HoweverTheNumberWasMade(int inside, double alpha, double beta, int positive, int negative)
    {
        var rough = Hundred.Approximate(Enumerable.Range(0, inside), [], alpha, beta);

        Assert.Equal((positive, negative), (rough.Lower.Length, rough.Negative.Length));
    }

    [Theory]
    [InlineData(0.5, 0.5, "alpha must be above beta")]
    [InlineData(0.1 * 3, 0.3, "alpha must be above beta")]
    [InlineData(0.25, 0.75, "alpha must be above beta")]
    [InlineData(75, 0.25, "percentage")]
    [InlineData(3 / 4, 0, "integer division")]
    [InlineData(1, -0.1, "beta is -0.1")]
    [InlineData(1, double.NaN, "beta is NaN")]
    public void Thresholds_OutOfOrder_AreRefused(double alpha, double beta, string says) =>
        Assert.Contains(says, Refusal(() => Hundred.Approximate([0], [], alpha, beta)));

    [Fact]
    public void Accuracy_IsLowerOverUpper_AndOneForTheEmptySet()
    {
        var customers = Examples.Toy.Source;

        Assert.Equal(2.0 / 5, customers.Approximate(customers.Granule("Married=Yes"), ["Age"]).Accuracy);
        Assert.Equal(1, customers.Approximate([], ["Age"]).Accuracy);
    }

    [Fact]
    public void WhatIsNotInTheTable_IsRefused()
    {
        Assert.Contains("from 0 to 99", Refusal(() => Hundred.Approximate([100], [])));
        Assert.Contains("no attribute 'Age'", Refusal(() => Hundred.Approximate([0], ["Age"])));
        Assert.Contains(
            "another table",
            Refusal(() => Hundred.Approximate(Examples.Toy.Source.Granule("Married=No"), []))
        );
    }

    [Fact]
    public void Costs_PutEachShareWhereItsCheapestChoiceIs()
    {
        var random = new Random(1);
        for (var round = 0; round < 20; round++)
        {
            double[] member = [random.Next(2), 1 + random.NextDouble(), random.Next(5, 20)];
            double[] other = [random.Next(5, 20), 1 + random.NextDouble(), random.Next(2)];
            var costs = new DecisionCosts(member[0], member[1], member[2], other[0], other[1], other[2]);
            for (var inside = 0; inside <= 100; inside++)
            {
                var cheapest = Enumerable.Range(0, 3).MinBy(i => (inside * member[i]) + ((100 - inside) * other[i]));

                var rough = Hundred.Approximate(Enumerable.Range(0, inside), [], costs.Alpha, costs.Beta);

                Assert.Equal(100, new[] { rough.Lower, rough.Boundary, rough.Negative }[cheapest].Length);
            }
        }
    }

    [Theory]
    [InlineData(3, 4, "never the cheapest")]
    [InlineData(2, 4, "never the cheapest")]
    [InlineData(4, 4, "deferMember < rejectMember")]
    [InlineData(-1, 4, "acceptMember ≤ deferMember")]
    [InlineData(double.NaN, 4, "finite")]
    [InlineData(1, double.PositiveInfinity, "finite")]
    public void Costs_ThatGiveNoPair_AreRefused(double defer, double mistake, string says) =>
        Assert.Contains(says, Refusal(() => new DecisionCosts(0, defer, mistake, mistake, defer, 0)));

    private static string Refusal(Func<object> call) => Assert.ThrowsAny<ArgumentException>(call).Message;
}
