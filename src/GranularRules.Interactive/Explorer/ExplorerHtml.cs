using System.Text.Json;
using System.Text.RegularExpressions;

namespace GranularRules.Interactive;

/// <summary>
/// Puts an explorer's styles, counts and script into HTML, around a table that shows where scripts do not run.
/// </summary>
internal static partial class ExplorerHtml
{
    private const int FallbackRules = 10;

    private static readonly string Styles = Resource("explorer.css");

    // The files share one function's scope, so that the page gets no global name.
    private static readonly string Script = string.Concat(
        "numbers counts search empty dom chance controls table colours heatmap detail main"
            .Split(' ')
            .Select(name => Resource($"{name}.js"))
    );

    public static string Fragment(ExplorerCounts counts, RuleSet start, ExplorerOptions options, string? name)
    {
        var select = options.Select;
        var mmer = start.Mmer;
        int[]? selected = select is null
            ? null
            : [counts.Sources.ToList().IndexOf(select.Source), counts.Targets.ToList().IndexOf(select.Target)];
        if (selected?.Contains(-1) == true)
            throw new ArgumentException(
                $"The rule to select, {select}, is below MinMs or MinMt. Lower them, or leave them out."
            );

        // The default encoder escapes '<' and '&', so no text can end the script element.
        var data = JsonSerializer.Serialize(
            new
            {
                mmer.Title,
                mmer.Verb,
                mmer.Credit,
                mmer.IsSynthetic,
                Variable = name is not null && Variable().IsMatch(name) ? name : "mmer",
                Start = start.Thresholds,
                Selected = selected,
                Source = new
                {
                    Noun = mmer.Source.Name,
                    mmer.Source.Count,
                    Floor = counts.MinMs,
                    Granules = ExplorerCounts.Describe(counts.Sources),
                },
                Target = new
                {
                    Noun = mmer.Target.Name,
                    mmer.Target.Count,
                    Floor = counts.MinMt,
                    Granules = ExplorerCounts.Describe(counts.Targets),
                },
                counts.Packed,
                Test = ExplorerTest.Describe(mmer, counts, options.Discovery),
            },
            JsonSerializerOptions.Web
        );
        return $$"""
            <div class="granular-explorer tex2jax_ignore mathjax_ignore">
            <style>
            {{Styles}}</style>
            {{Fallback(start)}}
            <script type="application/json">{{data}}</script>
            </div>
            <script>
            (() => {
            'use strict';
            {{Script}}})();
            </script>
            """;
    }

    public static string Page(string title, string fragment) =>
        $$"""
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <link rel="icon" href="data:,">
            <title>{{Html.Escape(title)}}</title>
            <style>
            :root { color-scheme: light dark; }
            body { max-width: 1160px; margin: 20px auto; padding: 0 20px; }
            </style>
            </head>
            <body><main>
            {{fragment}}
            </main></body>
            </html>

            """;

    private static string Fallback(RuleSet rules)
    {
        static string[] Cells(MinedRule rule) =>
            [
                rule.Source.ToString(),
                rule.Target.ToString(),
                Shares.Text(rule.SourceCoverage),
                Shares.Text(rule.TargetCoverage),
                Shares.Text(rule.Sconf),
                Shares.Text(rule.Tconf),
            ];

        var best = rules.OrderByDescending(rule => rule.Sconf).Take(FallbackRules).ToList();
        string[] headers = ["Source", "Target", "scov", "tcov", "sconf at tc", "tconf at sc"];
        var body = rules.WhyEmpty() is { } why
            ? $"<p>{Html.Escape(why.ToString())}</p>"
            : Html.Table(headers, best.Select(Cells), caption: $"The {best.Count} with the highest sconf");
        return $"""
            <div class="gx-fallback">
            <p><b>{Html.Escape(rules.ToString())}</b></p>
            {body}
            <p>This is a still view. The sliders appear where scripts run: run the cell, or trust the notebook.</p>
            <p><small>{Html.Escape(rules.Mmer.Credit)}</small></p>
            </div>
            """;
    }

    private static string Resource(string name) => Resources.Text($"explorer/{name}").ReplaceLineEndings("\n");

    [GeneratedRegex(@"^@?[\w.]+(\(\))?$")]
    private static partial Regex Variable();
}
