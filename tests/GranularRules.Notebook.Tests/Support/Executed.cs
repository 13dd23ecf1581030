using System.Collections.Concurrent;
using System.Net;
using System.Text.RegularExpressions;
using GranularRules.Cli;

namespace GranularRules.Testing;

/// <summary>A notebook as <c>granular run</c> executed it, and what a reader sees in it.</summary>
internal sealed partial class Executed(Cli.Notebook notebook)
{
    private static readonly ConcurrentDictionary<string, Lazy<Task<Executed>>> Runs = new();

    // Tests download nothing. The kernels that they start inherit this.
    static Executed() => Environment.SetEnvironmentVariable("GRANULAR_OFFLINE", "1");

    /// <summary>The names of all notebooks in the checkout.</summary>
    public static IReadOnlyList<string> Names { get; } =
    [.. new Workspace(Checkout.Root).Notebooks.Select(path => Path.GetFileNameWithoutExtension(path))];

    public Cli.Notebook Notebook => notebook;

    /// <summary>What the checks said to the <see cref="Answers"/>, whose cells are no longer in the notebook.</summary>
    public IReadOnlyList<string> Verdicts { get; private init; } = [];

    /// <summary>Every output as it was written, with markup and chart data.</summary>
    public string Html => string.Join("\n", notebook.CodeCells.Select(RawOutputOf));

    /// <summary>The visible text of every output, without markup or scripts, and with single spaces.</summary>
    public string Text => Visible(Html);

    /// <summary>How many charts the outputs hold.</summary>
    public int Charts => Interactive.ChartHtml.Box.Count(Html);

    /// <summary>A notebook as it is stored in the checkout.</summary>
    public static Cli.Notebook Committed(string name) =>
        Cli.Notebook.Read(Checkout.PathOf("notebooks", name + ".ipynb"));

    /// <summary>
    /// Executes a notebook once for each test process, and fails if a cell does. Each edit replaces text in the code
    /// first. With no edit and on the real data, the same run also tries the answers to the exercises.
    /// </summary>
    public static Task<Executed> NotebookAsync(string name, params (string Old, string New)[] edits) =>
        Runs.GetOrAdd(name + string.Concat(edits), _ => new(() => ExecuteAsync(name, edits))).Value;

    public static string RawOutputOf(Cell cell) =>
        string.Join(
            "\n",
            cell.Outputs.Select(output =>
                output["data"]?["text/html"] is { } html
                    ? Cli.Notebook.TextOf(html)
                    : WebUtility.HtmlEncode(
                        Cli.Notebook.TextOf(
                            output["text"] ?? output["evalue"] ?? output["data"]?.AsObject().First().Value
                        )
                    )
            )
        );

    public static string Visible(string html) =>
        Spaces().Replace(WebUtility.HtmlDecode(Markup().Replace(Inline().Replace(html, ""), " ")), " ").Trim();

    /// <summary>The output, as written, of the first cell whose code contains the fragment.</summary>
    public string HtmlOf(string code) => RawOutputOf(CellWith(notebook, code));

    /// <summary>The visible output of the first cell whose code contains the fragment.</summary>
    public string TextOf(string code) => Visible(HtmlOf(code));

    private static Cell CellWith(Cli.Notebook notebook, string code) =>
        notebook.CodeCells.FirstOrDefault(cell => cell.Source.Contains(code, StringComparison.Ordinal))
        ?? throw new ArgumentException($"No cell of {notebook.Name} contains: {code}");

    private static async Task<Executed> ExecuteAsync(string name, (string Old, string New)[] edits)
    {
        var notebook = Committed(name);
        foreach (var (old, replacement) in edits)
        {
            var cell = CellWith(notebook, old);
            cell.Source = cell.Source.Replace(old, replacement, StringComparison.Ordinal);
        }
        if (edits is [] && Checkout.FindRealData("ml-100k") is not null)
            Answers.AddTo(notebook);
        using var patience = new CancellationTokenSource(Child.Patience);
        var failure = await Worker.ExecuteAsync(notebook, null, patience.Token);
        Assert.True(failure is null, failure?.ToString());
        return new Executed(notebook) { Verdicts = Answers.TakeFrom(notebook) };
    }

    [GeneratedRegex(@"<(script|style)\b.*?</\1>|<[^>]*>", RegexOptions.Singleline)]
    private static partial Regex Markup();

    [GeneratedRegex(@"</?(b|i|em|strong|code|sub|sup|a)\b[^>]*>")]
    private static partial Regex Inline();

    [GeneratedRegex(@"\s+")]
    private static partial Regex Spaces();
}
