namespace GranularRules.Interactive;

/// <summary>
/// The look that all charts share. A figure is written, and saved, in these light colours. On a dark page,
/// <c>draw.js</c> exchanges them for their counterparts.
/// </summary>
internal static class Theme
{
    public const string Ink = "#222b33";
    public const string Muted = "#5c6773";
    public const string Faint = "#e4e8ec";

    /// <summary>The width in pixels that text is wrapped for, and that images are saved at.</summary>
    public const int Width = 860;

    /// <summary>The least width at which that text still fits. With less room, a chart scrolls.</summary>
    public const int LeastWidth = 760;

    // It has a code of its own, since a dark page turns true black to white.
    private const string AlwaysBlack = "#010101";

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

    /// <summary>What a colour becomes on a dark page. Any other colour serves on both.</summary>
    private static Dictionary<string, object?> OnDark =>
        new()
        {
            [Ink] = "#e3e7ec",
            [Muted] = "#9aa4b0",
            [Faint] = "#39414b",
            ["#0072b2"] = "#3d9fdb",
            ["#000000"] = "#ffffff",

            // The pale fills: an absent link, a mark that is not picked out, and the lattice's boxes.
            ["#f0f2f5"] = "#2a3038",
            ["#c3cad2"] = "#58626e",
            ["#f1f7fb"] = "#1c2b38",
            ["#79bce6"] = "#1f5f8b",

            // The scale turns round, so that more still stands out more.
            ["#fde725"] = "#46408a",
            ["#5ec962"] = "#31688e",
            ["#3b528b"] = "#5ec962",
            ["#440154"] = "#fde725",
        };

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
            meta = new { dark = OnDark },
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

    /// <summary>Black or white, whichever reads better at a position from 0 to 1 along <see cref="Scale"/>.</summary>
    /// <remarks>On a dark page the ends of the scale change places, and so do their inks. The middle stays.</remarks>
    public static string InkOnScale(double position) =>
        position switch
        {
            < 0.405 => "#000000",
            < 0.565 => AlwaysBlack,
            _ => "white",
        };

    /// <summary>False if the values are all equal, as a colour bar would show a range that is not there.</summary>
    public static bool? ShowScale(IEnumerable<double> values) => values.Distinct().Skip(1).Any() ? null : false;

    public static object ColorBar(string title, bool percent = false) =>
        new
        {
            title = new { text = ChartText.Escape(title), side = "right" },
            thickness = 12,
            outlinewidth = 0,
            tickformat = percent ? "~%" : null,
        };
}
