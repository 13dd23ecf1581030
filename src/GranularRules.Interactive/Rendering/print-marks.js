// Marks for print: finer than on a screen, and distinct without their colours.
const FINER = 0.62;
const DASHES = ["solid", "5px,2px", "1.2px,1.8px", "6px,2px,1.2px,2px", "9px,3px"];
const SYMBOLS = ["circle", "square", "diamond", "triangle-up", "triangle-down", "cross", "x", "star"];
const NAMED_DASHES = { dash: DASHES[1], dot: DASHES[2], dashdot: DASHES[3], longdash: DASHES[4] };

// Five steps of grey, with neighbours far apart. Further bars repeat them with a hatching.
const FILLS = ["#0b3c5d", "#f0b840", "#00876a", "#fdf6d8", "#c27ba6"];
const HATCHES = ["", "/", "x", "."];

// On a screen these scales have two colours that are equally dark. Each is known by its last colour.
const SCALES = {
  "#ee8133": ["#123a66", "#a9a9a9", "#fff0b3"],
  "#d55e00": ["#f4f5f7", "#0b3c5d", "#e69f00"],
};

const isScatter = (trace) => (trace.type ?? "scatter") === "scatter";
const draws = (trace, part) => isScatter(trace) && (trace.mode ?? "lines+markers").includes(part);

function refine(trace) {
  const finer = (size, least) =>
    Array.isArray(size) ? size.map((each) => finer(each, least)) : size && Math.max(least, size * FINER);
  if (trace.type === "scattergl") trace.type = "scatter";
  if (isScatter(trace)) {
    trace.line = { ...trace.line, width: finer(trace.line?.width ?? 2, 0.5) };
    trace.line.dash = NAMED_DASHES[trace.line.dash] ?? trace.line.dash;
    trace.marker = { ...trace.marker, size: finer(trace.marker?.size ?? 6, 2.5) };
  }
  if (trace.marker?.line?.width) trace.marker.line.width = finer(trace.marker.line.width, 0.3);
  for (const bars of [trace.error_x, trace.error_y].filter(Boolean))
    Object.assign(bars, { thickness: 0.7, width: bars.width === 0 ? 0 : 2 });
  trace.textfont = { ...trace.textfont, size: SIZE.small };
  const scale = Array.isArray(trace.colorscale) && trace.colorscale.length === 3 && SCALES[trace.colorscale[2][1]];
  if (scale) trace.colorscale = scale.map((color, i) => [i / 2, color]);
}

// Gives each series in the legend a look that no other has in grey. A dash that the chart chose keeps its meaning.
function distinguish(series) {
  const lines = series.filter((trace) => draws(trace, "lines"));
  if (lines.every((trace) => !trace.line.dash))
    lines.forEach((trace, i) => (trace.line.dash = DASHES[i % DASHES.length]));

  const seen = new Set();
  const look = (trace) =>
    [
      draws(trace, "lines") && [trace.line.dash ?? "solid", trace.line.width],
      draws(trace, "markers") && (trace.marker.symbol ?? "circle"),
    ].join();
  for (const trace of series.filter(isScatter)) {
    for (let i = 0; seen.has(look(trace)) && i < SYMBOLS.length; i++) {
      if (draws(trace, "markers")) trace.marker.symbol = SYMBOLS[i];
      else trace.line.dash = DASHES[i % DASHES.length];
    }
    seen.add(look(trace));
  }

  // Small shapes in a cloud look alike, so every other series is hollow.
  const dots = series.filter((trace) => draws(trace, "markers") && !draws(trace, "lines"));
  for (const { marker } of dots.filter((_, i) => i % 2 === 1)) {
    if (SYMBOLS.includes(marker.symbol ?? "circle")) marker.symbol = `${marker.symbol ?? "circle"}-open`;
    marker.line = { ...marker.line, width: 0.7 };
  }

  const bars = series.filter((trace) => ["bar", "histogram"].includes(trace.type));
  for (const [i, trace] of bars.length > 1 ? bars.entries() : []) {
    const pattern = { shape: HATCHES[Math.floor(i / FILLS.length) % HATCHES.length], size: 4 };
    trace.marker = { color: FILLS[i % FILLS.length], pattern, line: { color: "#222b33", width: 0.4 } };
  }
}

function restyle({ data, layout }) {
  data.forEach(refine);
  if (layout.showlegend !== false) distinguish(data.filter((trace) => trace.showlegend !== false));

  // A dark mark needs a rim on the dark end of a map.
  if (data.some((trace) => trace.type === "heatmap"))
    for (const trace of data.filter((trace) => draws(trace, "markers")))
      Object.assign(trace.marker, { size: Math.max(3.6, trace.marker.size), line: { color: "white", width: 0.4 } });
}

// plotly.js draws a heat map as a picture. This puts a path for each colour in its place.
function traceHeatMaps(plot) {
  for (const map of plot.querySelectorAll("g.hm")) {
    const [{ x, y, z, trace }] = map.__data__;
    if (trace.type !== "heatmap" || trace.zsmooth || trace.coloraxis) continue;
    const [across, down] = [trace.xaxis, trace.yaxis].map((id) => plot._fullLayout[id.replace(/^./, "$&axis")]);
    const span = (axis, edges, i, hasGap) => {
      const [from, to] = [axis.c2p(edges[i]), axis.c2p(edges[i + 1])].sort((a, b) => a - b);
      return [from + (hasGap ? 0.3 : 0), to - (hasGap ? 0.3 : 0)].map((at) => at.toFixed(2));
    };
    const paths = new Map();
    z.forEach((row, j) =>
      row.forEach((value, i) => {
        if (!Number.isFinite(value)) return;
        const [[left, right], [top, bottom]] = [span(across, x, i, trace.xgap), span(down, y, j, trace.ygap)];
        const color = colorAt(trace, value);
        paths.set(color, `${paths.get(color) ?? ""}M${left} ${top}H${right}V${bottom}H${left}Z`);
      }),
    );
    map.replaceChildren(...[...paths].map(([fill, d]) => shape("path", { d, fill })));
  }
}

function colorAt({ colorscale, reversescale, zmin, zmax }, value) {
  const share = Math.min(1, Math.max(0, (value - zmin) / (zmax - zmin)));
  const at = reversescale ? 1 - share : share;
  const next = Math.max(1, colorscale.findIndex(([stop]) => stop >= at));
  const [[from, low], [to, high]] = colorscale.slice(next - 1);
  const channels = (color) => {
    ruler.fillStyle = color;
    const read = ruler.fillStyle;
    return read[0] === "#" ? read.match(/\w\w/g).map((hex) => parseInt(hex, 16)) : read.match(/\d+/g).map(Number);
  };
  const [a, b] = [channels(low), channels(high)];
  return `rgb(${[0, 1, 2].map((c) => Math.round(a[c] + ((b[c] - a[c]) * (at - from)) / (to - from || 1)))})`;
}
