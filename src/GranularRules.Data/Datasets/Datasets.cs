namespace GranularRules.Data;

/// <summary>
/// The data sets of the paper, one more real one, and synthetic ones to stand in for what cannot be had.
/// </summary>
/// <remarks>
/// Real data is looked for as <see cref="DatasetOptions"/> describes, and each file is verified by its SHA-256.
/// </remarks>
public static class Datasets
{
    /// <summary>The paper's Table 1: five customers, six products and who buys what.</summary>
    /// <remarks>
    /// Each call reads the three CSV files in <c>data/toy</c>, so edits show at once. Without that folder, a built-in
    /// copy serves.
    /// </remarks>
    /// <exception cref="LoadException">An edit has left a file unreadable.</exception>
    public static Mmer Toy() => ToyFiles.Read(DatasetOptions.DataFolders(Environment.CurrentDirectory));

    /// <summary>
    /// MovieLens 100K, prepared as the paper's rules imply: users by age, gender and occupation, and movies by year and
    /// genre.
    /// </summary>
    /// <param name="year">Where a movie's year is read from.</param>
    /// <param name="options">Where to look, and how to download.</param>
    /// <param name="cancellationToken">Stops a download.</param>
    /// <exception cref="DatasetUnavailableException">
    /// The data is absent or altered, and cannot be downloaded.
    /// </exception>
    public static async Task<Mmer> MovieLensAsync(
        MovieLensYear year = MovieLensYear.Title,
        DatasetOptions? options = null,
        CancellationToken cancellationToken = default
    ) =>
        MovieLens
            .Parse(await MovieLens.Source.FetchAsync(options ?? new(), cancellationToken).ConfigureAwait(false), year)
            .Paper;

    /// <summary>MovieLens 100K with its stars, or with age and year cut as you choose.</summary>
    /// <remarks>
    /// The columns are age, gender and occupation, year and genre, and the links' rating. An age or a year that
    /// <paramref name="preparation"/> does not cut keeps the paper's bands.
    /// </remarks>
    /// <example><code>await Datasets.PrepareMovieLensAsync(new() { Rating = "rating" })</code></example>
    /// <param name="preparation">A rating or weight, cuts, ranges, conditions, and the columns to leave out.</param>
    /// <param name="orStandIn">Whether to prepare the synthetic stand-in where MovieLens cannot be had.</param>
    /// <param name="options">Where to look, and how to download.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    /// <exception cref="DatasetUnavailableException">
    /// The data is absent or altered, and cannot be downloaded.
    /// </exception>
    /// <exception cref="LoadException">The preparation does not fit the columns.</exception>
    public static async Task<Mmer> PrepareMovieLensAsync(
        LoadOptions preparation,
        bool orStandIn = false,
        DatasetOptions? options = null,
        CancellationToken cancellationToken = default
    )
    {
        ArgumentNullException.ThrowIfNull(preparation);
        MovieNumbers numbers;
        try
        {
            var files = await MovieLens.Source.FetchAsync(options ?? new(), cancellationToken).ConfigureAwait(false);
            numbers = MovieLens.Parse(files, MovieLensYear.Title);
        }
        catch (DatasetUnavailableException unavailable) when (orStandIn)
        {
            numbers = MovieNumbers.MadeUp(MovieGenerator.Generate(seed: 1, unavailable.Message));
        }
        return numbers.Prepare(preparation, cancellationToken);
    }

    /// <summary>
    /// Synthetic users and movies with the schema and size of MovieLens 100K. It says nothing about real viewers.
    /// </summary>
    public static Mmer MovieLensStandIn(int seed = 1) => MovieGenerator.Generate(seed, MovieLens.Source.Advice);

    /// <summary>
    /// MovieLens 100K or, where it cannot be had, the stand-in, whose <see cref="Mmer.Credit"/> says why and what to
    /// do.
    /// </summary>
    /// <remarks>Tell them apart by <see cref="Mmer.IsSynthetic"/>.</remarks>
    public static async Task<Mmer> MovieLensOrStandInAsync(
        DatasetOptions? options = null,
        CancellationToken cancellationToken = default
    )
    {
        try
        {
            return await MovieLensAsync(MovieLensYear.Title, options, cancellationToken).ConfigureAwait(false);
        }
        catch (DatasetUnavailableException unavailable)
        {
            return MovieGenerator.Generate(seed: 1, unavailable.Message);
        }
    }

    /// <summary>
    /// The Open University Learning Analytics Dataset: real students and the course runs that they registered for.
    /// </summary>
    /// <remarks>
    /// A student is described by their first row in <c>studentInfo.csv</c>, and a run by its module, year and start
    /// letter.
    /// </remarks>
    /// <exception cref="DatasetUnavailableException">
    /// The data is absent or altered, and cannot be downloaded.
    /// </exception>
    public static async Task<Mmer> OuladAsync(
        DatasetOptions? options = null,
        CancellationToken cancellationToken = default
    ) => Oulad.Parse(await Oulad.Source.FetchAsync(options ?? new(), cancellationToken).ConfigureAwait(false));

    /// <summary>
    /// Synthetic course selection at the size of the paper's private data: 9,654 students and 145 courses.
    /// </summary>
    /// <remarks>
    /// Its granule counts follow the paper's Table 3, so timings compare like work. Its rules are planted, and
    /// reproduce nothing. To the paper's schema it adds a course's <c>category</c>, which Rule 12 uses, and a student's
    /// <c>major</c> and <c>province</c>: seven attributes give at most 12,639 granules at ms = 0.01, and Table 3 has
    /// 18,160.
    /// </remarks>
    /// <exception cref="ArgumentException">A preference names an attribute or value that the data lacks.</exception>
    public static Mmer SyntheticCourses(CourseOptions? options = null) => CourseGenerator.Generate(options ?? new());
}
