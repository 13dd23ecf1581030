namespace GranularRules.Data.Tests;

public sealed class ToyTests : IDisposable
{
    private readonly TempFolder data = new();

    public void Dispose() => data.Dispose();

    [Fact]
    public void Toy_FilesAndBuiltInCopy_AreTable1() => Assert.All([Datasets.Toy(), ToyFiles.Read([data.Root])], toy =>
        {
            Assert.Equal(Fingerprint.Of(Examples.Toy), Fingerprint.Of(toy));
            Assert.Equal(Examples.Toy.ToString(), toy.ToString());
            Assert.Equal(
                [.. Examples.Toy.Source.Labels, .. Examples.Toy.Target.Labels],
                toy.Source.Labels.Concat(toy.Target.Labels)
            );
        });

    [Fact]
    public void Toy_Mined_GivesTheReferenceCounts()
    {
        var toy = Datasets.Toy();
        var rules = toy.Mine(0.4, 0.3, 0.6, 0.5, cancellationToken: TestContext.Current.CancellationToken);
        Assert.Equal((34, 16, 420), (rules.SourceGranules.Count, rules.TargetGranules.Count, rules.Count));
        Assert.Equal(16, toy.CountRules(new(0.4, 0.3, 1, 1), cancellationToken: TestContext.Current.CancellationToken));

        var rule = toy.Rule("Gender=Male", "Category=Alcohol");
        Assert.Equal((3, 2, 2, 3), (rule.Source.Size, rule.Target.Size, rule.MatchedCount(1), rule.MatchedCount(1e-6)));
    }

    [Fact]
    public void Read_TeachersEdit_TakesEffect() =>
        Assert.True(
            Edited("buys.csv", "c1,p6\n").Rule("Gender=Male", "Category=Alcohol").Kinds.HasFlag(MatchKinds.Complete)
        );

    [Fact]
    public void Read_RepeatedKey_NamesTheFile() =>
        Assert.Contains(
            "customers.csv",
            Assert.Throws<LoadException>(() => Edited("customers.csv", "c1,c,20..29,Male,No,USA,0,2\n")).Message
        );

    private Mmer Edited(string name, string line)
    {
        Directory.CreateDirectory(data.PathOf("toy"));
        foreach (var file in Directory.GetFiles(Checkout.PathOf("data", "toy")))
            File.Copy(file, data.PathOf("toy", Path.GetFileName(file)));
        File.AppendAllText(data.PathOf("toy", name), line);
        return ToyFiles.Read([data.Root]);
    }
}
