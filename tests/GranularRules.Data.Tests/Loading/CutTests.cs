using System.Globalization;

namespace GranularRules.Data.Tests;

public class CutTests
{
    [Theory]
    [InlineData("18,65", "17/18/64.5/65//?", "<18/[18, 65)/[18, 65)/65+//")]
    [InlineData("width:2", "0/4/5/10", "<5/<5/5+/5+")]
    [InlineData("width:3", "0/33.33/50/100", "<33.333/<33.333/[33.333, 66.7)/66.7+")]
    [InlineData("width:3", "0.1/0.2/0.3/0.4", "<0.2/[0.2, 0.3)/0.3+/0.3+")]
    [InlineData("width:4", "7/7", "any/any")]
    [InlineData("frequency:2", "4/1/3/2/NA", "3+/<3/3+/<3/")]
    [InlineData("frequency:3", "0/0/0/0/0/0/1/2", "<1/<1/<1/<1/<1/<1/[1, 2)/2+")]
    [InlineData("frequency:4", "1/9/9/9/9", "<9/9+/9+/9+/9+")]
    [InlineData("frequency:2", "/?", "/")]
    [InlineData("width:2", "2024-01-01/2024-01-02/2024-01-04", "<2024-01-03/<2024-01-03/2024-01-03+")]
    [InlineData("2024-02-01", "31.01.2024/01.02.2024", "<2024-02-01/2024-02-01+")]
    [InlineData("2", "1,5/2,5", "<2/2+")]
    public void Load_CutColumn_HoldsIntervals(string cut, string cells, string values) =>
        Assert.Equal(values, Load(cut, cells).Values());

    [Theory]
    [InlineData("width:2", "1/2/many", "line 4", "'many'")]
    [InlineData("width:2", "1.5/2,5", "line 3", "'2,5'")]
    [InlineData("width:2", "1/Infinity", "line 3", "--missing")]
    [InlineData("width:2", "5/1,234", "line 3", "--decimal-mark")]
    [InlineData("width:2", @"1\2\2024/3\4\2024", "line 2", "--date-order")]
    [InlineData("2024-01-01", "45300/45301", "line 2", "a date")]
    public void Load_UncuttableCell_IsNamed(string cut, string cells, string line, string cause) =>
        Shop.Refuses(() => Load(cut, cells), line, cause);

    [Fact]
    public void Cuts_OfAResult_CutNewObjectsInTheSamePlaces()
    {
        var loaded = Load("frequency:2", "10/20/30/40");
        var cut = loaded.Cuts["x"];
        Assert.Equal([30], cut.Breaks);
        Assert.Equal(("<30", "30+"), (cut.Label(-5), cut.Label(30)));
        Assert.Equal("<30/<30/30+", Shop.Column("1/2/99", new() { Cuts = loaded.Cuts }).Values());
        Assert.Equal("30+/", loaded.ReadSources(Shop.Text("x,other,customer\n31,a,n1\n,b,n2\n")).Objects.Values());
        Assert.Equal([new("x", "<30")], loaded.ReadSources(Shop.Text("CUSTOMER,X\nn1,3\n")).Objects.Describe(0));
        Assert.Equal(["p9"], loaded.ReadTargets(Shop.Text("product,price\np9,3\n")).Objects.Keys);
        Shop.Refuses(() => loaded.ReadSources(Shop.Text("customer,y\nn1,3\n")), "'x'");
    }

    [Fact]
    public void ReadSources_ColumnThatWasText_StaysAsWritten() =>
        Assert.Equal("1.50", Shop.Column("1.50/none").ReadSources(Shop.Text("customer,x\nn1,1.50\n")).Objects.Values());

    [Fact]
    public void Cuts_OfANameInBothTables_AreKeptApart()
    {
        var cuts = Shop.Load(
            "id,x\nc1,0\nc3,10\n",
            "id,x\np1,0\np2,100\n",
            options: new() { Cuts = new Dictionary<string, Cut> { ["x"] = Cut.EqualWidth(2) } }
        ).Cuts;
        Assert.Equal((5, 50), (cuts["source.x"].Breaks[0], cuts["target.x"].Breaks[0]));
    }

    [Fact]
    public void Cut_BadArguments_AreRefused()
    {
        Assert.Throws<ArgumentException>(() => Cut.At(2, 1));
        Assert.Throws<ArgumentException>(() => Cut.At(double.NaN));
        Assert.Throws<ArgumentOutOfRangeException>(() => Cut.EqualWidth(1));
        Assert.Throws<FormatException>(() => Cut.Parse("quartiles"));
        Assert.Throws<InvalidOperationException>(() => Cut.EqualWidth(2).Label(1));
        Assert.Throws<InvalidOperationException>(() => Cut.At(new DateTime(2024, 1, 1)).Label(1));
    }

    [Fact]
    public void Load_RandomColumns_AgreeWithTheDefinitions()
    {
        var random = new Random(5);
        for (var round = 0; round < 100; round++)
        {
            var intervals = random.Next(2, 7);
            var most = random.Next(2, 200);
            int[] tenths = [-most, most, .. Enumerable.Range(0, random.Next(30)).Select(_ => random.Next(-most, most))];
            var cells = string.Join('/', tenths.Select(value => (value / 10m).ToString(CultureInfo.InvariantCulture)));

            var byWidth = Load($"width:{intervals}", cells);
            var cut = Cut.Parse(byWidth.Cuts["x"].ToString());
            Assert.Equal(
                tenths.Select(value => Math.Min(intervals - 1, (value + most) * intervals / (2 * most))),
                tenths.Select(value => cut.IntervalOf(value / 10.0))
            );
            Assert.Equal(string.Join('/', tenths.Select(value => cut.Label(value / 10.0))), byWidth.Values());

            var sizes = Load($"frequency:{intervals}", string.Join('/', tenths.Distinct()))
                .Values()
                .Split('/')
                .CountBy(label => label)
                .Select(same => same.Value)
                .ToList();
            Assert.Equal(Math.Min(intervals, tenths.Distinct().Count()), sizes.Count);
            Assert.InRange(sizes.Max() - sizes.Min(), 0, 1);
        }
    }

    private static LoadResult Load(string cut, string cells) =>
        Shop.Column(cells, new() { Cuts = new Dictionary<string, Cut> { ["x"] = Cut.Parse(cut) } });
}
