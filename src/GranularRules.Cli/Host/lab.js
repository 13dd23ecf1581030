// The extension for JupyterLab and Notebook 7. An untrusted notebook loses its scripts, styles and data attributes,
// so this draws its charts from their saved figures. A figure is only data: nothing from the notebook is run.
// LabExtension.cs defines name, style, plotlyFile and drawCharts above this text.
const plotlyAddress = new URL(plotlyFile, document.currentScript.src).href;

// Every chart then takes plotly.js from here, whichever tab is in front, and never from a notebook's folder.
function servePlotly() {
  const load = window.granularPlotly;
  let loading;
  window.granularPlotly = (address) =>
    address ? load(address) : (loading ??= load(plotlyAddress).finally(() => (loading = null)));
}

// The figure of a box, from the output as the notebook holds it. A parsed document runs and loads nothing.
function savedFigure(app, box) {
  const cells = [...app.shell.widgets("main")].flatMap((panel) => panel?.content?.widgets ?? []);
  const area = cells.find((cell) => cell.outputArea?.node.contains(box))?.outputArea;
  if (!area) return undefined;
  const index = area.widgets.findIndex((output) => output.node.contains(box));
  const saved = new DOMParser().parseFromString(area.model.get(index).data["text/html"], "text/html");
  const place = [...area.widgets[index].node.querySelectorAll(".granular-chart")].indexOf(box);
  return saved.querySelectorAll(".granular-chart")[place]?.dataset.figure;
}

// A tile map shows its credits as raw HTML, and a figure's config can name servers. Those wait for trust.
function harmless(json) {
  try {
    const { data, layout, frames } = JSON.parse(json);
    const config = { responsive: true, displaylogo: false, typesetMath: false };
    const figure = JSON.stringify({ data, layout, frames, config });
    return figure.includes("mapbox") ? undefined : figure;
  } catch {
    return undefined;
  }
}

function drawUntrusted(app) {
  const boxes = document.querySelectorAll(".granular-chart:not([data-figure], [data-state])");
  for (const box of boxes) {
    const figure = box.querySelector("img") ? undefined : harmless(savedFigure(app, box));
    // The mark also keeps off the script of version 1.1's charts, which takes every box that has none.
    Object.assign(box.dataset, figure ? { figure } : { state: "still" });
  }
  if (boxes.length > 0) drawCharts();
}

// Left to itself, Jupyter follows a link to Markdown into the editor. Opening the file from its list still does.
function renderLinkedPages({ docRegistry }) {
  const usual = docRegistry.defaultRenderedWidgetFactory.bind(docRegistry);
  docRegistry.defaultRenderedWidgetFactory = (path) =>
    (/\.md$/i.test(path) && docRegistry.getWidgetFactory("Markdown Preview")) || usual(path);
}

// A code host makes "#cold-start" of the heading "Cold start", and Jupyter looks for "#Cold-start".
async function scrollToHeading(app, { id, args, result }) {
  if (id !== "rendermime:handle-local-link" || !args.id) return;
  await result;
  const page = [...app.shell.widgets("main")].find((widget) => widget?.context?.path === args.path)?.content;
  await page?.ready;
  // The page is laid out in the frame after it is ready.
  await new Promise(requestAnimationFrame);
  const anchor = (text) => text.toLowerCase().replace(/[^\p{L}\p{N} _-]/gu, "").replaceAll(" ", "-");
  const headings = page?.node.querySelectorAll("h1, h2, h3, h4, h5, h6") ?? [];
  [...headings].find((heading) => `#${anchor(heading.textContent)}` === decodeURI(args.id))?.scrollIntoView();
}

function activate(app) {
  servePlotly();
  renderLinkedPages(app);
  document.head.append(Object.assign(document.createElement("style"), { textContent: style }));
  new MutationObserver(() => drawUntrusted(app)).observe(document.body, { childList: true, subtree: true });
  app.commands.commandExecuted.connect((_, command) => scrollToHeading(app, command));
}

// Jupyter asks a prebuilt extension for its modules through these two functions. This one shares no packages.
const plugin = { id: `${name}:plugin`, autoStart: true, activate };
(window._JUPYTERLAB ??= {})[name] = { init() {}, get: async () => () => ({ __esModule: true, default: plugin }) };
