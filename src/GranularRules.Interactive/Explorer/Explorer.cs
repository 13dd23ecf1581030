using System.Runtime.CompilerServices;
using GranularRules.Data;

namespace GranularRules.Interactive;

/// <summary>
/// Sliders for the four thresholds, with the rules, a heat map and a trade-off curve that follow at once.
/// </summary>
/// <remarks>
/// It runs in the browser on counts that it carries, so it needs no kernel and no network. Its answers are those of the
/// library.
/// </remarks>
public sealed class Explorer
{
    private readonly string fragment,
        title;

    private Explorer(Mmer mmer, Thresholds start, ExplorerOptions options, string? name)
    {
        var counts = ExplorerCounts.Fit(mmer, start, options);
        MinMs = counts.MinMs;
        MinMt = counts.MinMt;
        Start = start;
        title = $"Rules of {mmer.Title}";
        fragment = ExplorerHtml.Fragment(counts, mmer.Mine(start), options, name);
    }

    /// <summary>The setting that the explorer opens at.</summary>
    public Thresholds Start { get; }

    /// <summary>The lowest ms that it covers.</summary>
    public double MinMs { get; }

    /// <summary>The lowest mt that it covers.</summary>
    public double MinMt { get; }

    /// <summary>An explorer that opens at four thresholds.</summary>
    /// <inheritdoc cref="Of(Mmer, Thresholds?, ExplorerOptions?, string?)"/>
    public static Explorer Of(
        Mmer mmer,
        double ms,
        double mt,
        double sc,
        double tc,
        ExplorerOptions? options = null,
        [CallerArgumentExpression(nameof(mmer))] string? name = null
    ) => Of(mmer, new Thresholds(ms, mt, sc, tc), options, name);

    /// <summary>An explorer that opens at a setting.</summary>
    /// <param name="mmer">The data.</param>
    /// <param name="start">The setting to open at. The default is ms = mt = 0.1 and sc = tc = 0.2.</param>
    /// <param name="options">The range, limits and first selection.</param>
    /// <param name="name">What the line of C# calls the data. The compiler fills it in.</param>
    /// <exception cref="LimitExceededException">The counts are too many for a page.</exception>
    public static Explorer Of(
        Mmer mmer,
        Thresholds? start = null,
        ExplorerOptions? options = null,
        [CallerArgumentExpression(nameof(mmer))] string? name = null
    )
    {
        ArgumentNullException.ThrowIfNull(mmer);
        options ??= new();
        start ??= new(Math.Max(0.1, options.MinMs ?? 0), Math.Max(0.1, options.MinMt ?? 0), 0.2, 0.2);
        if (start.Ms < options.MinMs || start.Mt < options.MinMt)
            throw new ArgumentException(
                $"The explorer would open at {start}, which is below MinMs or MinMt. Lower them, or leave them out.",
                nameof(options)
            );
        if (options.Select is { } rule && rule.Mmer != mmer)
            throw new ArgumentException($"The rule to select, {rule}, is of another MMER.", nameof(options));
        if (options.Discovery is { } found && found.Mmer != mmer)
            throw new ArgumentException("The discovery is of another MMER.", nameof(options));
        return new(mmer, start, options, name);
    }

    /// <summary>
    /// The explorer as a piece of HTML, with its own styles, script and counts. The same input gives the same text.
    /// </summary>
    public string ToHtml() => fragment;

    /// <summary>
    /// Saves the explorer as one page that works offline. A failed write leaves the earlier file whole.
    /// </summary>
    public void Save(string path) => SafeFile.WriteText(path, ExplorerHtml.Page(title, fragment));

    /// <inheritdoc/>
    public override string ToString() =>
        FormattableString.Invariant($"{title}: an explorer of ms >= {MinMs} and mt >= {MinMt}, opening at {Start}");
}
