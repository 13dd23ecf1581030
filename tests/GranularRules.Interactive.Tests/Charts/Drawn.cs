using System.Net;
using System.Text.Json.Nodes;
using Plotly.NET;

namespace GranularRules.Interactive.Tests;

/// <summary>Reads a chart as plotly.js receives it.</summary>
internal sealed class Drawn(GenericChart chart)
{
    private readonly JsonNode figure = JsonNode.Parse(ChartHtml.Json(chart))!;

    /// <summary>The title and subtitle as plain text.</summary>
    public string Title { get; } = ChartHtml.Title(ChartHtml.Json(chart));

    public JsonArray Traces => figure["data"]!.AsArray();

    public JsonNode Layout => figure["layout"]!;

    public static double?[] Numbers(JsonNode? array) => [.. array!.AsArray().Select(item => (double?)item)];

    public string[] Ticks(string axis) =>
        [
            .. Layout[axis]!["ticktext"]!
                .AsArray()
                .Select(tick => WebUtility.HtmlDecode(((string)tick!).Replace("<br>", " "))),
        ];

    public double?[][] Cells() => [.. Traces[0]!["z"]!.AsArray().Select(Numbers)];

    /// <summary>Every chart of rules, data and sweeps, on one MMER.</summary>
    public static GenericChart[] Gallery(RuleSet rules)
    {
        var mmer = rules.Mmer;
        var sweep = mmer.Sweep(ms: [0.2, 0.4], mt: [0.3, 1], sc: [0.5], tc: [0.5]);
        return
        [
            Plot.Measures(rules),
            Plot.Matrix(rules),
            Plot.Flow(rules),
            Plot.TradeOff(rules),
            Plot.Block(rules[0]),
            Plot.Relation(mmer),
            Plot.Values(mmer, mmer.Source.Attributes[0]),
            Plot.Sweep(sweep, mmer),
            Plot.SweepMap(sweep, mmer),
            Plot.Lattice(rules.SourceGranules),
        ];
    }

    /// <summary>
    /// Two sources with 1,023 granules each, two targets with 255 each, and every link: 1,043,460 rules.
    /// </summary>
    public static RuleSet Million() =>
        new Mmer(Distinct("sources", 2, 10), Distinct("targets", 2, 8), Examples.Matrix("11", "11")).Mine(
            0.1,
            0.1,
            1,
            1
        );

    private static InformationSystem Distinct(string name, int count, int attributes)
    {
        string[] keys = [.. Enumerable.Range(0, count).Select(i => $"{name[0]}{i}")];
        return new(name, keys, Enumerable.Range(0, attributes).Select(a => AttributeColumn.Ordinary($"a{a}", keys)));
    }
}
