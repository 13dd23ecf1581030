using System.Text;

namespace GranularRules.Data;

/// <summary>
/// Each checkable claim of the paper: the published value, the computed one and a verdict that follows from the two.
/// </summary>
public sealed class Scorecard
{
    private static readonly (ClaimTopic Topic, string Heading, Action<ClaimSheet> Fill)[] Sections =
    [
        (ClaimTopic.Toy, "The toy MMER", ToyClaims.Fill),
        (ClaimTopic.MovieLens, "MovieLens", RuleClaims.FillMovieLens),
        (ClaimTopic.Courses, "Course selection", RuleClaims.FillCourses),
        (ClaimTopic.Subtypes, "Subtypes", SubtypeClaims.Fill),
        (ClaimTopic.TradeOff, "The confidence trade-off", TradeOffClaims.Fill),
        (ClaimTopic.Algorithms, "Algorithms", AlgorithmClaims.Fill),
    ];

    private Scorecard(IReadOnlyList<PaperClaim> claims) => Claims = claims;

    /// <summary>The claims, by topic.</summary>
    public IReadOnlyList<PaperClaim> Claims { get; }

    /// <summary>A sentence that counts the verdicts.</summary>
    public string Summary =>
        $"Of {Claims.Count} claims: "
        + $"{string.Join(", ", Claims.CountBy(claim => claim.Verdict).OrderBy(same => same.Key).Select(Tally))}."
        + (
            Claims.Any(claim => claim.Verdict == Verdict.NotChecked)
                ? " Those not checked need the real MovieLens data."
                : ""
        );

    private IEnumerable<(string Heading, IEnumerable<PaperClaim> Claims)> Groups =>
        Claims.GroupBy(
            claim => claim.Topic,
            (topic, claims) => (Sections.First(section => section.Topic == topic).Heading, claims)
        );

    /// <summary>Checks the paper's claims.</summary>
    /// <param name="movieLens">
    /// MovieLens 100K. With null or synthetic data, the claims that need it read "not checked".
    /// </param>
    /// <param name="topics">The topics to check. With none, all are.</param>
    public static Scorecard Of(Mmer? movieLens, params IEnumerable<ClaimTopic> topics) =>
        Of(movieLens, Datasets.Toy, [.. topics]);

    /// <summary>The summary and one table, without styles. A verdict's cell names it in <c>data-verdict</c>.</summary>
    public string ToHtml()
    {
        string[] headers = ["Claim", "Published", "Computed", "Verdict"];
        var table = Html.Element("thead", Html.Row(headers.Select(header => Html.Element("th", header))));
        foreach (var (heading, claims) in Groups)
        {
            var title =
                Groups.Count() > 1 ? Html.Row(Html.Element("th", heading, " colspan=\"4\" scope=\"rowgroup\"")) : "";
            table += Html.Element("tbody", title + string.Concat(claims.Select(HtmlRow)));
        }
        return $"<p class=\"note\">{Html.Escape(Summary)}</p>" + Html.Element("table", table, " class=\"scorecard\"");
    }

    /// <summary>The summary, then a heading and a table for each topic.</summary>
    public string ToMarkdown()
    {
        static string Row(params string[] cells) =>
            $"| {string.Join(" | ", cells.Select(cell => cell.Replace("|", "\\|").Replace("<", "\\<")))} |\n";

        var markdown = new StringBuilder($"{Summary}\n");
        foreach (var (heading, claims) in Groups)
        {
            markdown.Append("\n### " + heading + "\n\n");
            markdown.Append(Row("Claim", "Published", "Computed", "Verdict", "Note"));
            markdown.Append(Row("---", "---", "---", "---", "---"));
            foreach (var claim in claims)
            {
                var verdict = claim.Verdict == Verdict.Differs ? "**differs**" : Words(claim.Verdict);
                markdown.Append(Row(claim.Statement, claim.Published, Shown(claim), verdict, claim.Note));
            }
        }
        return markdown.ToString();
    }

    /// <summary>The summary, then a line for each claim.</summary>
    public override string ToString() =>
        string.Join(
            '\n',
            Claims
                .Select(claim =>
                    $"{claim.Statement}: published {claim.Published}; computed {Shown(claim)}; {Words(claim.Verdict)}"
                )
                .Prepend(Summary)
        );

    internal static Scorecard Of(Mmer? movieLens, Func<Mmer> toy, ClaimTopic[] topics)
    {
        var claims = new List<PaperClaim>();
        var toyOnce = new Lazy<Mmer>(toy);
        foreach (
            var (topic, _, fill) in Sections.Where(section => topics.Length == 0 || topics.Contains(section.Topic))
        )
            fill(new(topic, movieLens is { IsSynthetic: false } ? movieLens : null, toyOnce, claims));
        return new(claims.AsReadOnly());
    }

    private static string HtmlRow(PaperClaim claim)
    {
        var note = claim.Note == "" ? "" : $" <br><small>{Html.Escape(claim.Note)}</small>";
        var verdict =
            claim.Verdict == Verdict.Differs ? $"<strong>{Words(claim.Verdict)}</strong>" : Words(claim.Verdict);
        return Html.Row(
            Html.Element("td", Html.Escape(claim.Statement) + note),
            Html.Element("td", Html.Escape(claim.Published)),
            Html.Element("td", Html.Escape(Shown(claim))),
            Html.Element("td", verdict, $" data-verdict=\"{claim.Verdict}\"")
        );
    }

    private static string Shown(PaperClaim claim) => claim.Computed == "" ? "–" : claim.Computed;

    private static string Tally(KeyValuePair<Verdict, int> same) =>
        $"{same.Value} {(same is { Key: Verdict.Differs, Value: > 1 } ? "differ" : Words(same.Key))}";

    private static string Words(Verdict verdict) =>
        verdict switch
        {
            Verdict.Reproduced => "reproduced",
            Verdict.ReproducedAfterMisprint => "reproduced after a misprint",
            Verdict.Differs => "differs",
            Verdict.CannotBeChecked => "cannot be checked",
            _ => "not checked",
        };
}
