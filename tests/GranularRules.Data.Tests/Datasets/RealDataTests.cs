using System.Globalization;
using System.IO.Compression;

namespace GranularRules.Data.Tests;

/// <summary>The expected values were computed in NumPy, independently of this library.</summary>
[Trait("Category", "Slow")]
public sealed class RealDataTests
{
    private static CancellationToken Token => TestContext.Current.CancellationToken;

    [Fact]
    public async Task MovieLens_Preparation_IsThePapers()
    {
        var movies = await Real.MoviesAsync();
        Assert.Equal(
            (943, 1682, 100_000, false),
            (movies.Source.Count, movies.Target.Count, movies.Relation.Count, movies.IsSynthetic)
        );
        Assert.Equal(
            ["<18", "18..24", "25..34", "35..44", "45..49", "50..55", "56+"],
            movies.Source.Attribute("age").Values
        );
        Assert.Equal(["<1970", "1970s-1980s", "1990s"], movies.Target.Attribute("year").Values);
        Assert.Equal(18, movies.Target.Attribute("genre").Values.Length);
        Assert.Equal(["267"], movies.Target.Keys.Where((_, y) => movies.Target.Attribute("year").ValuesOf(y).IsEmpty));
        Assert.Equal("Misérables, Les (1995)", movies.Target.Labels[movies.Target.IndexOf("543")]);
        Assert.All(["Harper", "do not redistribute"], words => Assert.Contains(words, movies.Credit));
    }

    [Fact]
    public async Task MovieLens_ZipFromAMirror_IsTheSameData()
    {
        using var zip = new MemoryStream();
        ZipFile.CreateFromDirectory(
            Checkout.RealData("ml-100k"),
            zip,
            CompressionLevel.Fastest,
            includeBaseDirectory: true
        );
        using var server = new LoopbackServer(LoopbackServer.Answer(zip.ToArray()));
        using var cache = new TempFolder();
        var options = new DatasetOptions
        {
            Folders = [],
            CacheFolder = cache.Root,
            Offline = false,
            Mirror = server.Address,
        };
        Assert.Equal(
            Fingerprint.Of(await Real.MoviesAsync()),
            Fingerprint.Of(await Datasets.MovieLensOrStandInAsync(options, Token))
        );
    }

    [Theory]
    [InlineData(1, 136, 25, 32)]
    [InlineData(2, 125, 18, 56)]
    [InlineData(3, 79, 18, 19)]
    [InlineData(4, 76, 17, 18)]
    [InlineData(9, 76, 416, 76)]
    [InlineData(10, 231, 18, 1)]
    public async Task MovieLens_PublishedRule_IsMinedWithItsCounts(int number, int users, int films, int matched)
    {
        var movies = await Real.MoviesAsync();
        var published = Published.Rule(number);
        var rule = Assert.Single(
            movies.Mine(published.Thresholds!, cancellationToken: Token),
            published.On(movies).Equals
        );
        Assert.Equal((users, films, matched), (rule.Source.Size, rule.Target.Size, rule.Matched));
    }

    [Theory]
    [InlineData(0.08, 0.01, 0.2, 0.2, 655)]
    [InlineData(0.08, 0.01, 0.2 + 1e-9, 0.2, 644)]
    [InlineData(0.08, 0.01, 0.2, 0.2 + 1e-9, 626)]
    [InlineData(0.08, 0.01, 0.2 + 1e-9, 0.2 + 1e-9, 615)]
    [InlineData(0.08, 0.2, 1, 1e-6, 72)]
    [InlineData(0.08, 0.01, 1e-6, 1, 10)]
    [InlineData(0.01, 0.01, 1, 1, 0)]
    public async Task MovieLens_Setting_GivesItsRuleCount(double ms, double mt, double sc, double tc, int expected) =>
        Assert.Equal(expected, (await Real.MoviesAsync()).Mine(ms, mt, sc, tc, cancellationToken: Token).Count);

    [Fact]
    public async Task MovieLens_Granules_AreAsComputed()
    {
        var movies = await Real.MoviesAsync();
        Assert.Equal((17, 106), (movies.Source.Granules(0.08).Count, movies.Target.Granules(0.01).Count));
        Assert.Equal(
            [1, 1, null],
            movies.Sweep([0.08], [0.4, 0.5, 0.8], [1], [1e-6], cancellationToken: Token).Select(point => point.Share)
        );
        Assert.Equal(1.0 / 416, Published.Rule(9).On(movies).TargetConfidence(sc: 1));
    }

    [Fact]
    public async Task MovieLens_EqualExtensionsMerged_GivesAllThreePublishedCounts()
    {
        var movies = await Real.MoviesAsync();
        Assert.Equal(
            [641, 72, 10],
            Published
                .Counts.Where(row => row.IsOnMovieLens)
                .Select(row => movies.Mine(row.Thresholds, cancellationToken: Token).MergeEqualExtensions(Token).Count)
        );
    }

    [Fact]
    public async Task MovieLens_Rule11_HasItsCurve()
    {
        var rule = Published.Rule(11).On(await Real.MoviesAsync());
        Assert.Equal((143, 27), (rule.Source.Size, rule.Target.Size));
        Assert.Equal(
            [137, 105, 59, 44, 33, 19, 12, 9, 2, 1, 0],
            Enumerable.Range(0, 11).Select(step => rule.MatchedCount(Math.Max(1e-6, step / 10.0)))
        );
    }

    [Fact]
    public async Task MovieLens_MisprintsAsPrinted_MissThePublishedCoverage()
    {
        var movies = await Real.MoviesAsync();
        var men35To40 = File.ReadLines(Path.Combine(Checkout.RealData("ml-100k"), "u.user"))
            .Select(line => line.Split('|'))
            .Count(user => int.Parse(user[1], CultureInfo.InvariantCulture) is >= 35 and <= 40 && user[2] == "M");
        Assert.Equal(0.089, Cut((double)men35To40 / movies.Source.Count));
        Assert.Equal(0.041, Cut(movies.Source.Granule(Published.Rule(10).PrintedSource).Support));
    }

    [Fact]
    public async Task MovieLens_ByReleaseDate_MissesRules2And3()
    {
        var movies = await Datasets.MovieLensAsync(MovieLensYear.ReleaseDate, Real.Only("ml-100k"), Token);
        Assert.Equal(
            [0.392, 0.304],
            Published.Rules.Skip(1).Take(2).Select(rule => Math.Round(rule.On(movies).SourceConfidence(0.2), 3))
        );
    }

    [Fact]
    public async Task MovieLens_WholeUniverseAsAGranule_Gives93And11()
    {
        var movies = await Real.MoviesAsync();
        static InformationSystem WithAll(InformationSystem table) =>
            new(
                table.Name,
                table.Keys,
                table.Attributes.Add(AttributeColumn.Flag("all", table.Keys.Select(_ => true)))
            );
        static bool IsPlain(Granule granule) =>
            granule.Length == 1 || granule.Intension.All(pair => pair.Attribute != "all");
        var widened = new Mmer(WithAll(movies.Source), WithAll(movies.Target), movies.Relation);
        int Count(int number) =>
            widened
                .Mine(Published.Rule(number).Thresholds!, cancellationToken: Token)
                .Count(rule => IsPlain(rule.Source) && IsPlain(rule.Target));
        Assert.Equal((93, 11), (Count(9), Count(10)));
    }

    [Fact]
    public async Task Oulad_AtThePapersCourseSetting_Gives1042Rules()
    {
        var oulad = await Datasets.OuladAsync(Real.Only("oulad"), Token);
        var rules = oulad.Mine(0.06, 0.06, 0.18, 0.11, cancellationToken: Token);
        Assert.Equal((28_785, 22, 32_593), (oulad.Source.Count, oulad.Target.Count, oulad.Relation.Count));
        Assert.Equal((115, 33, 1042), (rules.SourceGranules.Count, rules.TargetGranules.Count, rules.Count));
        Assert.Contains("CC BY 4.0", oulad.Credit);
    }

    private static double Cut(double share) => Math.Round(share, 3, MidpointRounding.ToZero);
}
