using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace GranularRules.Data;

/// <summary>Where a MovieLens movie's year is read from. The two differ for some movies.</summary>
public enum MovieLensYear
{
    /// <summary>The last year in brackets in the title. This reproduces the paper's rules.</summary>
    Title,

    /// <summary>The release-date column.</summary>
    ReleaseDate,
}

/// <summary>The files and the preparation of MovieLens 100K.</summary>
internal static partial class MovieLens
{
    public static readonly string[] Ages = ["<18", "18..24", "25..34", "35..44", "45..49", "50..55", "56+"];

    public static readonly string[] Years = ["<1970", "1970s-1980s", "1990s"];

    private const string Credit =
        "MovieLens 100K, by GroupLens Research at the University of Minnesota. For research use: cite it, "
        + "do not redistribute it, "
        + "imply no endorsement, and ask GroupLens before any commercial use. Cite: F. "
        + "Maxwell Harper and Joseph A. Konstan (2015), "
        + "The MovieLens Datasets: History and Context, "
        + "ACM Transactions on Interactive Intelligent Systems 5(4), doi:10.1145/2827872.";

    private static readonly int[] OldestInBand = [17, 24, 34, 44, 49, 55];

    // The last 18 columns of u.item. The one before them, "unknown", is not a genre.
    private static readonly string[] Genres =
    [
        "Action",
        "Adventure",
        "Animation",
        "Children's",
        "Comedy",
        "Crime",
        "Documentary",
        "Drama",
        "Fantasy",
        "Film-Noir",
        "Horror",
        "Musical",
        "Mystery",
        "Romance",
        "Sci-Fi",
        "Thriller",
        "War",
        "Western",
    ];

    public static DatasetSource Source { get; } =
        new(
            "MovieLens 100K",
            "ml-100k",
            new("https://files.grouplens.org/datasets/movielens/ml-100k.zip"),
            new Dictionary<string, string>
            {
                ["u.data"] = "06416e597f82b7342361e41163890c81036900f418ad91315590814211dca490",
                ["u.item"] = "553841ebc7de3a0fd0d6b62a204ea30c1e651aacfb2814c7a6584ac52f2c5701",
                ["u.user"] = "f120e114da2e8cf314fd28f99417c94ae9ddf1cb6db8ce0e4b5995d40e90e62c",
            }
        );

    [GeneratedRegex(@"(?<=\()\d{4}(?=\))", RegexOptions.RightToLeft)]
    private static partial Regex YearInTitle { get; }

    public static MovieNumbers Parse(Dictionary<string, byte[]> files, MovieLensYear year)
    {
        // The checksums fix the content, and no cell is quoted.
        IEnumerable<string[]> Rows(string file, char separator) =>
            Encoding
                .Latin1.GetString(files[file])
                .Split('\n', StringSplitOptions.RemoveEmptyEntries)
                .Select(line => line.Split(separator));
        List<string[]> users = [.. Rows("u.user", '|')];
        List<string[]> movies = [.. Rows("u.item", '|')];
        var source = new InformationSystem(
            "users",
            users.Select(user => user[0]),
            [
                AttributeColumn.Ordinary(
                    "age",
                    users.Select(user => Ages[OldestInBand.Count(oldest => Number(user[1]) > oldest)]),
                    Ages
                ),
                AttributeColumn.Ordinary("gender", users.Select(user => user[2])),
                AttributeColumn.Ordinary("occupation", users.Select(user => user[3])),
            ]
        );
        var years = movies.Select(movie =>
            year == MovieLensYear.Title ? YearInTitle.Match(movie[1]).Value : movie[2].Split('-')[^1]
        );
        var target = new InformationSystem(
            "movies",
            movies.Select(movie => movie[0]),
            [
                AttributeColumn.Ordinary(
                    "year",
                    years.Select(text =>
                        text == ""
                            ? null
                            : Years[
                                Number(text) switch
                                {
                                    < 1970 => 0,
                                    < 1990 => 1,
                                    _ => 2,
                                }
                            ]
                    ),
                    Years
                ),
                AttributeColumn.MultiValued(
                    "genre",
                    movies.Select(movie => Genres.Where((_, genre) => movie[6 + genre] == "1"))
                ),
            ],
            movies.Select(movie => movie[1].Trim())
        );
        var ratings = Rows("u.data", '\t').Select(row => (User: row[0], Movie: row[1], Stars: Number(row[2])));
        var paper = new Mmer(source, target, ratings.Select(rating => (rating.User, rating.Movie)))
        {
            Name = year == MovieLensYear.Title ? Source.Title : $"{Source.Title} by release date",
            Verb = "rate",
            Credit = Credit,
        };
        return new(
            paper,
            [.. users.Select(user => Number(user[1]))],
            [.. years.Select(text => text == "" ? (int?)null : Number(text))],
            ratings
        );
    }

    private static int Number(string text) => int.Parse(text, CultureInfo.InvariantCulture);
}
