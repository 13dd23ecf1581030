namespace GranularRules.Interactive;

/// <summary>The words and scales of a chart. All text is shown as typed, never read as markup.</summary>
public sealed record PlotOptions
{
    /// <summary>Names the chart and its axes.</summary>
    public PlotOptions(string title, string xTitle, string yTitle)
    {
        Title = title;
        XTitle = xTitle;
        YTitle = yTitle;
    }

    /// <summary>What the chart shows.</summary>
    public string Title { get; init; }

    /// <summary>The name of the horizontal axis.</summary>
    public string XTitle { get; init; }

    /// <summary>The name of the vertical axis.</summary>
    public string YTitle { get; init; }

    /// <summary>A smaller line under the title.</summary>
    public string? Subtitle { get; init; }

    /// <summary>
    /// The data behind the chart. The title then starts with its name, and says so if it is synthetic.
    /// </summary>
    public Mmer? Data { get; init; }

    /// <summary>The name of a heat map's colour scale.</summary>
    public string ValueTitle { get; init; } = "value";

    /// <summary>Whether the horizontal axis is logarithmic.</summary>
    public bool LogX { get; init; }

    /// <summary>Whether the vertical axis is logarithmic.</summary>
    public bool LogY { get; init; }

    /// <summary>Whether shares on the horizontal axis are written as percentages.</summary>
    public bool PercentX { get; init; }

    /// <summary>Whether shares on the vertical axis are written as percentages.</summary>
    public bool PercentY { get; init; }

    /// <summary>Whether a heat map's values are shares, written as percentages.</summary>
    public bool PercentValue { get; init; }
}
