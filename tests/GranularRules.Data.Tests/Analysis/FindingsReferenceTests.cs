namespace GranularRules.Data.Tests;

/// <summary>The expected values come from the NumPy peer, and r of women and Romance also from R's ade4.</summary>
public class FindingsReferenceTests
{
    [Fact]
    public async Task MovieLens_AtThePapersCoverages_MatchesTheReference()
    {
        var movies = await Real.MoviesAsync();
        var rules = movies.Mine(0.08, 0.01, 0.2, 0.2);

        var found = rules.Discover();

        var romance = found.Of(movies.Rule("gender=F", "genre=Romance"));
        Assert.Equal(1_802, found.Candidates.Count);
        Assert.Equal(5_009.2614, romance.Expected, 1e-4);
        Assert.Equal(0.04903503814551, romance.R, 1e-13);
        Assert.Equal(AssociationRole.Finding, romance.Role);
        Assert.Equal(
            "users with gender=F rate movies with genre=Romance 1.17 times as often as expected (5,858 links "
                + "against 5,009).",
            romance.Sentence()
        );
        Assert.InRange(found.Candidates.Count(pair => pair.Passes), 58, 80);
        Assert.InRange(found.Count, 4, 7);
        Assert.Equal(184, rules.Count(rule => found.Of(rule).Ratio < 1));
    }

    [Fact]
    public async Task MovieLens_ThePapersRuleOne_PassesOnlyTheTestOfEachSide()
    {
        var movies = await Real.MoviesAsync();
        var options = new DiscoveryOptions { Ms = 0.08, Mt = 0.01 };
        var eachSide = movies.Discover(options with { EachSide = true });
        var rule = eachSide.Candidates.Single(pair => pair.Links == 433 && Math.Abs(pair.Expected - 320.7) < 0.05).Rule;

        Assert.True(eachSide.Of(rule).Passes);
        Assert.False(movies.Discover(options).Of(rule).Passes);
        Assert.InRange(eachSide.Candidates.Count(pair => pair.Passes), 125, 160);
    }

    [Fact]
    public async Task MovieLens_InBothDirections_FindsThatStudentsRateFewerDramas()
    {
        var movies = await Real.MoviesAsync();

        var drama = movies
            .Discover(new() { Direction = Direction.Both })
            .Of(movies.Rule("occupation=student", "genre=Drama"));

        Assert.Equal((7_777, AssociationRole.Finding), (drama.Links, drama.Role));
        Assert.Equal(-0.04848114799884, drama.R, 1e-13);
    }

    [Fact]
    public async Task MovieLens_WithRanges_MatchesTheReference()
    {
        var ranges = new Dictionary<string, Cut>
        {
            ["age"] = Cut.At(20, 25, 30, 35, 40, 45, 50, 55),
            ["year"] = Cut.At(1950, 1960, 1970, 1980, 1990, 1994, 1996, 1997),
        };
        var movies = await Datasets.PrepareMovieLensAsync(new() { Ranges = ranges }, options: Real.Only("ml-100k"));
        var single = new GranuleFilter { MaxLength = 1 };

        var found = movies.Discover(
            new()
            {
                Mining = new() { Source = single, Target = single },
            }
        );

        Assert.Equal(3_481, found.Candidates.Count);
        Assert.Equal(movies.Rule("age=35+", "year<1980"), found[0].Rule);
        Assert.Equal(6_721.1843, found[0].Expected, 1e-4);
        Assert.Equal(0.11624282024466, found[0].R, 1e-13);
    }

    [Fact]
    public async Task MovieLens_WithStars_MatchesTheReference_AndMinesThePapersRules()
    {
        var stars = await Datasets.PrepareMovieLensAsync(new() { Rating = "rating" }, options: Real.Only("ml-100k"));
        var liked = await Datasets.PrepareMovieLensAsync(
            new() { Where = ["rating >= 4"] },
            options: Real.Only("ml-100k")
        );

        var pair = stars.Discover().Of(stars.Rule("gender=F", "genre=Sci-Fi"));

        Assert.Equal(-0.02257, pair.R, 1e-5);
        Assert.EndsWith("rate movies with genre=Sci-Fi 0.11 lower than expected (3.50 against 3.60).", pair.Sentence());
        Assert.Equal(Fingerprint.Of(await Real.MoviesAsync()), Fingerprint.Of(stars));
        Assert.Equal(("MovieLens 100K with rating >= 4", 55_375), (liked.Name, liked.Relation.Count));
    }

    [Fact]
    public async Task PreparedStandIn_IsSynthetic_AndOnlyGivenWhenAskedFor()
    {
        var nowhere = new DatasetOptions { Folders = [], Offline = true };
        var preparation = new LoadOptions
        {
            Rating = "rating",
            Ranges = new Dictionary<string, Cut> { ["age"] = Cut.Round() },
            Ignore = ["genre"],
        };

        var standIn = await Datasets.PrepareMovieLensAsync(preparation, orStandIn: true, nowhere);

        Assert.Equal((true, LinkValueKind.Rating), (standIn.IsSynthetic, standIn.Relation.ValueKind));
        Assert.Equal(AttributeKind.Ranged, standIn.Source.Attribute("age").Kind);
        Assert.Equal(["<1970", "1970s-1980s", "1990s"], Assert.Single(standIn.Target.Attributes).Values);
        await Assert.ThrowsAsync<DatasetUnavailableException>(() =>
            Datasets.PrepareMovieLensAsync(preparation, options: nowhere)
        );
    }

    [Fact]
    public async Task MovieLens_WithNoThreshold_FindsWomenAndRomance()
    {
        var movies = await Real.MoviesAsync();

        var found = movies.Discover();

        Assert.Equal(3_200, found.Candidates.Count);
        Assert.Contains(found, finding => finding.Rule.Equals(movies.Rule("gender=F", "genre=Romance")));
    }
}
