namespace GranularRules.Interactive;

/// <summary>How a region is drawn. The fill lets the page show through, so it serves in light and dark.</summary>
/// <remarks>The three differ in grey too: by how deep the fill is, and by their edges and hatching.</remarks>
internal sealed record RegionStyle(string Fill, string Edge, string Dash, string Hatch)
{
    public static RegionStyle Of(RoughRegion region) =>
        region switch
        {
            RoughRegion.Positive => new("rgba(0,114,178,0.42)", Theme.Color(0), "solid", ""),
            RoughRegion.Boundary => new("rgba(230,159,0,0.26)", Theme.Color(4), "4px,3px", "/"),
            _ => new("rgba(128,138,150,0.08)", Theme.Muted, "solid", ""),
        };
}
