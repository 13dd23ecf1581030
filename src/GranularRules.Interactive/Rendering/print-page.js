// Draws a figure for print. plotly.js draws the plot amid wide margins, so that it cuts nothing off. Then the parts are
// measured, the title goes above and the legend below, and the picture is cropped to what it holds.
const MARGIN = 700;
const EDGE = 2;

// The plot as an SVG element at the page's corner, where its units are the page's.
async function drawPlot(json, width, plotWidth) {
  const figure = JSON.parse(json);
  const layout = (figure.layout ??= {});
  restyle(figure);
  const height = fit(figure, width, plotWidth);
  Object.assign(layout, {
    title: { text: "" },
    font: { ...layout.font, family: FAMILY, size: SIZE.text },
    legend: { ...layout.legend, orientation: "v", x: 0, y: 1, yanchor: "top", font: { size: SIZE.text }, title: {} },
    width: plotWidth + 2 * MARGIN,
    height: height + 2 * MARGIN,
    margin: { l: MARGIN, r: MARGIN, t: MARGIN, b: MARGIN, autoexpand: false },
  });
  document.body.style.margin = 0;
  document.body.replaceChildren(document.createElement("div"));
  const config = { staticPlot: true, typesetMath: false };
  const plot = await Plotly.newPlot(document.body.firstChild, figure.data, layout, config);
  traceHeatMaps(plot);
  const svg = new DOMParser().parseFromString(Plotly.Snapshot.toSVG(plot, "svg"), "image/svg+xml").documentElement;
  Plotly.purge(plot);
  document.body.replaceChildren(svg);
  svg.style.display = "block";
  tidyLabels(svg);

  const area = svg.appendChild(shape("rect", { x: MARGIN, y: MARGIN, width: plotWidth, height }));
  placeAxisTitles(svg, layout, boxOf([area]));
  const labels = [...svg.querySelectorAll("text")].filter((text) => !text.closest(".legend, .colorbar"));
  const box = boxOf([area, ...labels]);
  area.remove();
  return { svg, box };
}

// The figure as SVG of a width in centimetres. It stays in the page, ready to be printed.
async function layOut(json, widthCm) {
  const width = (widthCm * 96) / 2.54;
  const inner = width - 2 * EDGE;

  // Labels take what they need, and the plot gets the rest. Their need changes a little with the plot's width.
  let plotWidth = Math.floor(0.7 * inner);
  let { svg, box } = await drawPlot(json, inner, plotWidth);
  for (let round = 0; round < 8 && (box.width > inner || (round < 2 && box.width < inner - 2)); round++) {
    plotWidth = Math.max(30, Math.floor(plotWidth + inner - box.width));
    ({ svg, box } = await drawPlot(json, inner, plotWidth));
  }
  if (box.width > inner + EDGE) throw new Error("Its labels do not fit that width. Make it wider, or draw less.");

  const left = box.left - (inner - box.width) / 2;
  const bottom = placeKeys(svg, left, box.bottom, inner) + EDGE;
  const top = placeTitle(svg, JSON.parse(json).layout?.title, left, box.top, inner) - EDGE;
  const height = Math.ceil(bottom - top);
  svg.setAttribute("viewBox", `${left - EDGE} ${top} ${width} ${height}`);
  svg.setAttribute("width", `${widthCm}cm`);
  svg.setAttribute("height", `${((height * 2.54) / 96).toFixed(3)}cm`);
  const page = `@page { size: ${width}px ${height + 1}px; margin: 0 }`;
  document.head.replaceChildren(Object.assign(document.createElement("style"), { textContent: page }));
  return new XMLSerializer().serializeToString(svg);
}

async function toPng(svg, pixels) {
  const image = Object.assign(new Image(), { src: `data:image/svg+xml,${encodeURIComponent(svg)}` });
  await image.decode();
  const { width, height } = document.querySelector("svg").viewBox.baseVal;
  const size = { width: pixels, height: Math.round((pixels * height) / width) };
  const canvas = Object.assign(document.createElement("canvas"), size);
  canvas.getContext("2d").drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.toDataURL().split(",")[1];
}
