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
        Assert.InRange(found.Candidates.Count(pair => pair.Passes), 125, 160);
        Assert.InRange(found.Count, 7, 11);
        Assert.Equal(184, rules.Count(rule => found.Of(rule).Ratio < 1));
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
