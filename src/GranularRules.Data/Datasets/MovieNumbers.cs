using MathNet.Numerics.Distributions;
using static System.FormattableString;

namespace GranularRules.Data;

/// <summary>
/// The numbers that the paper's preparation of MovieLens drops, for a researcher to prepare otherwise.
/// </summary>
/// <param name="Paper">The data as the paper has it.</param>
/// <param name="Ages">Each user's age.</param>
/// <param name="Years">Each movie's year, where it is known.</param>
/// <param name="Ratings">The stars, with the keys of the user and the movie.</param>
internal sealed record MovieNumbers(
    Mmer Paper,
    int[] Ages,
    int?[] Years,
    IEnumerable<(string User, string Movie, int Stars)> Ratings
)
{
    /// <summary>
    /// Made-up numbers for the stand-in: any age or year within its band, and stars from each user's and movie's level.
    /// </summary>
    public static MovieNumbers MadeUp(Mmer standIn)
    {
        var random = new Random(1);
        int Within(AttributeColumn column, int x, string[] bands, int[] starts)
        {
            var band = Array.IndexOf(bands, column.ValuesOf(x)[0]);
            return random.Next(starts[band], starts[band + 1]);
        }
        var (users, movies) = (standIn.Source, standIn.Target);
        int[] ages =
        [
            .. users.Keys.Select(
                (_, x) => Within(users.Attribute("age"), x, MovieLens.Ages, [10, 18, 25, 35, 45, 50, 56, 74])
            ),
        ];
        int?[] years =
        [
            .. movies.Keys.Select(
                (_, y) => Within(movies.Attribute("year"), y, MovieLens.Years, [1930, 1970, 1990, 1999])
            ),
        ];
        double[] generosity = [.. users.Keys.Select(_ => Normal.Sample(random, 0, 0.4))];
        double[] quality = [.. movies.Keys.Select(_ => Normal.Sample(random, 3.5, 0.5))];
        int Stars(int x, int y) =>
            Math.Clamp((int)Math.Round(Normal.Sample(random, generosity[x] + quality[y], 0.9)), 1, 5);
        var ratings = standIn.Relation.Pairs.Select(link =>
            (users.Keys[link.Source], movies.Keys[link.Target], Stars(link.Source, link.Target))
        );
        return new(standIn, ages, years, [.. ratings]);
    }

    /// <summary>
    /// Reads the numbers as any user's tables are read. What the options do not cut keeps the paper's bands.
    /// </summary>
    public Mmer Prepare(LoadOptions options, CancellationToken cancellation)
    {
        static string Cell(InformationSystem table, string attribute, int x) =>
            string.Join('|', table.Attribute(attribute).ValuesOf(x));
        static TableSource Table(string name, string header, IEnumerable<string> rows) =>
            TableSource.FromText(string.Join('\n', rows.Prepend(header)), name) with
            {
                Separator = ",",
            };
        var (users, movies) = (Paper.Source, Paper.Target);
        var loaded = MmerLoader.Load(
            Table(
                "users",
                "user,age,gender,occupation",
                users.Keys.Select(
                    (key, x) => Invariant($"{key},{Ages[x]},{Cell(users, "gender", x)},{Cell(users, "occupation", x)}")
                )
            ),
            Table(
                "movies",
                "movie,year,genre",
                movies.Keys.Select((key, y) => Invariant($"{key},{Years[y]},{Cell(movies, "genre", y)}"))
            ),
            Table(
                "ratings",
                "user,movie,rating",
                Ratings.Select(row => Invariant($"{row.User},{row.Movie},{row.Stars}"))
            ),
            options.Ignore.Any(name => Cells.SameName(name, "genre"))
                ? options
                : options with
                {
                    Multi = [.. options.Multi, "genre"],
                },
            cancellation
        );

        InformationSystem Side(InformationSystem read, InformationSystem paper)
        {
            bool IsOwn(string name) =>
                loaded.Cuts.ContainsKey(name)
                || loaded.Ranges.ContainsKey(name)
                || options.Text.Contains(name, StringComparer.OrdinalIgnoreCase);
            var attributes = read.Attributes.Select(column =>
                IsOwn(column.Name) ? column : paper.Attribute(column.Name)
            );
            return new(paper.Name, paper.Keys, attributes, paper.Labels) { IsSynthetic = paper.IsSynthetic };
        }
        return new(Side(loaded.Mmer.Source, users), Side(loaded.Mmer.Target, movies), loaded.Mmer.Relation)
        {
            Name = options.Name
                ?? (options.Where.IsEmpty ? Paper.Name : $"{Paper.Name} with {string.Join(" and ", options.Where)}"),
            Verb = options.Verb == new LoadOptions().Verb ? Paper.Verb : options.Verb,
            IsSynthetic = Paper.IsSynthetic,
            Credit = Paper.Credit,
        };
    }
}
