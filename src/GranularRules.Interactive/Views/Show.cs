using Plotly.NET;

namespace GranularRules.Interactive;

/// <summary>
/// Displays sentences and tables at once: under the cell in a notebook, and on the console elsewhere.
/// </summary>
/// <remarks>Text is shown as typed, never read as markup.</remarks>
public static class Show
{
    /// <summary>
    /// Displays a view in the running cell and returns true, or returns false where no cell is running.
    /// </summary>
    internal static Func<View, bool>? InCell { get; set; }

    /// <summary>A sentence, usually one built from computed values.</summary>
    public static void Note(string text) => Display(new View().Note(text));

    /// <summary>A warning that the reader must not miss.</summary>
    public static void Banner(string text) => Display(new View().Banner(text));

    /// <summary>
    /// A table with a column for each property of the rows, or for each key where the rows are dictionaries.
    /// </summary>
    /// <param name="rows">Records, anonymous objects or dictionaries.</param>
    /// <param name="caption">A heading for the table.</param>
    /// <param name="maxRows">The most rows to show. The table says when there are more.</param>
    public static void Table<T>(IEnumerable<T> rows, string? caption = null, int maxRows = 50)
    {
        ArgumentNullException.ThrowIfNull(rows);
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(maxRows);
        Display(Displays.Of(caption is null ? new View() : new View().Heading(caption), rows, maxRows));
    }

    /// <summary>
    /// The source objects that support a rule at tc and those that do not, by label, each with its number of links.
    /// </summary>
    /// <param name="rule">The rule.</param>
    /// <param name="tc">The share of the target granule that a supporter is linked to.</param>
    /// <param name="maxObjects">The most objects to name in each group.</param>
    public static void Supporters(GranularRule rule, double tc, int maxObjects = 40)
    {
        ArgumentNullException.ThrowIfNull(rule);
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(maxObjects);
        Display(RuleViews.Supporters(rule, tc, maxObjects));
    }

    /// <summary>The source objects that support a rule at the tc that it was mined at, and those that do not.</summary>
    public static void Supporters(MinedRule rule)
    {
        ArgumentNullException.ThrowIfNull(rule);
        Supporters(rule, rule.Thresholds.Tc);
    }

    /// <summary>The HTML that a cell shows for a value. A chart comes as a whole page, which holds plotly.js.</summary>
    public static string ToHtml(object value) =>
        value is GenericChart chart ? ChartHtml.Page(chart) : Displays.Of(value).ToHtml();

    /// <summary>The plain text that a cell shows for a value.</summary>
    public static string ToText(object value) =>
        value is GenericChart chart
            ? $"Chart: {ChartHtml.Title(ChartHtml.Json(chart))}"
            : Displays.Of(value).ToString();

    internal static void Display(View view)
    {
        if (InCell?.Invoke(view) != true)
            Console.WriteLine(view);
    }
}
