using MathNet.Numerics.Distributions;

namespace GranularRules.Data;

/// <summary>The synthetic stand-in for MovieLens 100K. Every granule that the paper names has members.</summary>
internal static class MovieGenerator
{
    private const int Users = 943,
        Movies = 1682;

    private const string Occupations =
        "administrator 10, artist 4, doctor 1, educator 12, engineer 9, entertainment 2, executive 4, "
        + "healthcare 2, homemaker 1, lawyer 2, "
        + "librarian 7, marketing 3, none 1, other 13, programmer 8, retired 2, salesman 2, scientist 4, "
        + "technician 4, writer 6";

    private const string GenreSets =
        "Drama 230, Comedy 150, Drama|Romance 55, Comedy|Romance 50, Comedy|Drama 45, Thriller 25, "
        + "Documentary 30, Horror 30, Drama|Thriller 25, "
        + "Action|Thriller 35, Action|Adventure 30, Action|Adventure|Sci-Fi 18, Action|Sci-Fi|Thriller 20, "
        + "Action|Romance 16, Action|Drama 20, "
        + "Action|Comedy 15, Animation|Children's|Musical 12, Animation|Children's 12, Children's|Comedy 25, "
        + "Adventure|Children's|Fantasy 15, "
        + "Crime|Drama 30, Crime|Film-Noir|Thriller 14, Mystery|Thriller 25, Drama|War 25, Adventure|War 8, "
        + "Comedy|Musical 15, Horror|Sci-Fi 12, Western 15";

    public static Mmer Generate(int seed, string why)
    {
        var random = new Random(seed);
        var ages = new Mix("<18 4, 18..24 21, 25..34 33, 35..44 21, 45..49 8, 50..55 8, 56+ 5").Deal(random, Users);
        var genders = Mix.Given(random, ages, _ => "F 29, M 71");
        var occupations = Mix.Given(random, ages, age =>
            $"{Occupations}, student {age switch { "<18" => 500, "18..24" => 140, "25..34" => 20, _ => 2 }}"
        );
        var genreSets = new Mix(GenreSets).Deal(random, Movies);
        var years = Mix.Given(random, genreSets, set =>
            set.StartsWith("Action|Adv", StringComparison.Ordinal)
                ? "<1970 5, 1970s-1980s 25, 1990s 70"
                : "<1970 10, 1970s-1980s 10, 1990s 80"
        );

        // Some users rate far more than others, movies of the 1970s-1980s or of several genres are rated more,
        // and each age and gender has its own taste.
        var popularity = genreSets
            .Select(
                (set, y) =>
                    LogNormal.Sample(random, 0, 0.7)
                    * (years[y] == "1970s-1980s" ? 2.5 : 1)
                    * Math.Pow(2.5, set.Count(letter => letter == '|'))
            )
            .ToArray();
        var pairs = new List<(int, int)>();
        foreach (var audience in Enumerable.Range(0, Users).GroupBy(x => (ages[x], genders[x])))
        {
            var taste = genreSets.Distinct().ToDictionary(set => set, _ => LogNormal.Sample(random, 0, 0.3));
            var weights = genreSets.Select((set, y) => popularity[y] * taste[set]).ToArray();
            var total = weights.Sum();
            foreach (var x in audience)
            {
                var appetite = (20 + LogNormal.Sample(random, 4.1, 1.05)) / total;
                for (var y = 0; y < Movies; y++)
                {
                    if (random.NextDouble() >= Math.Exp(-appetite * weights[y]))
                        pairs.Add((x, y));
                }
            }
        }

        var users = Mix.Table(
            "users",
            AttributeColumn.Ordinary("age", ages, MovieLens.Ages),
            AttributeColumn.Ordinary("gender", genders),
            AttributeColumn.Ordinary("occupation", occupations)
        );
        var movies = Mix.Table(
            "movies",
            AttributeColumn.Ordinary("year", years, MovieLens.Years),
            AttributeColumn.MultiValued("genre", genreSets.Select(set => set.Split('|')))
        );
        return new(users, movies, new Relation(Users, Movies, pairs))
        {
            Name = "Synthetic stand-in for MovieLens",
            Verb = "rate",
            IsSynthetic = true,
            Credit =
                "This is a synthetic stand-in with the schema of MovieLens 100K, "
                + $"so comparisons with the paper are not checked. {why}",
        };
    }
}
