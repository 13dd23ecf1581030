namespace GranularRules.Interactive;

/// <summary>
/// The look that all charts share. They are drawn on white in light and dark pages alike, as they are when saved.
/// </summary>
internal static class Theme
{
    public const string Ink = "#222b33";
    public const string Muted = "#5c6773";
    public const string Faint = "#e4e8ec";

    /// <summary>The width in pixels that text is wrapped for, and that images are saved at.</summary>
    public const int Width = 860;

    // Okabe and Ito's palette for colour-blind readers, without the yellow that fades on white.
    private static readonly string[] Colors =
    [
        "#0072b2",
        "#d55e00",
        "#009e73",
        "#cc79a7",
        "#e69f00",
        "#56b4e9",
        "#000000",
    ];
    private static readonly string[] Symbols =
    [
        "circle",
        "square",
        "diamond",
        "triangle-up",
        "triangle-down",
        "cross",
        "x",
        "star",
    ];
    private static readonly string[] Dashes = ["solid", "dash", "dot", "dashdot", "longdash"];

    /// <summary>Viridis from light to dark, so that more is darker and even the least shows against a gap.</summary>
    public static object[][] Scale { get; } =
    [
        [0, "#fde725"],
        [0.25, "#5ec962"],
        [0.5, "#21918c"],
        [0.75, "#3b528b"],
        [1, "#440154"],
    ];

    /// <summary>A template, not layout, so that a user's own template replaces it whole.</summary>
    public static object Template { get; } = new
    {
        layout = new
        {
            font = new
            {
                family = "Helvetica Neue, Arial, sans-serif",
                size = 12,
                color = Ink,
            },
            paper_bgcolor = "white",
            plot_bgcolor = "white",
            colorway = Colors,
            hoverlabel = new
            {
                align = "left",
                bgcolor = "white",
                font = new { color = Ink },
            },
            xaxis = Axis,
            yaxis = Axis,
        },
    };

    private static object Axis =>
        new
        {
            gridcolor = Faint,
            linecolor = Muted,
            zeroline = false,
            ticks = "outside",
            ticklen = 4,
            tickcolor = Muted,
        };

    public static string Color(int series) => Colors[series % Colors.Length];

    public static string Symbol(int series) => Symbols[series % Symbols.Length];

    public static string Dash(int series) => Dashes[series % Dashes.Length];

    public static object ColorBar(string title, bool percent = false) =>
        new
        {
            title = new { text = ChartText.Escape(title), side = "right" },
            thickness = 12,
            outlinewidth = 0,
            tickformat = percent ? "~%" : null,
        };
}
