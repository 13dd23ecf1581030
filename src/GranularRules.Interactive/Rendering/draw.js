// Draws each chart of the page that is still waiting. A still image stays until its chart is ready.
(function draw(address) {
  const element = (tag, properties) => Object.assign(document.createElement(tag), properties);

  // No two front ends announce their theme alike, but light text means a dark page in all of them.
  function darkBackground(box) {
    const [red, green, blue] = getComputedStyle(box).color.match(/[\d.]+/g) ?? [0, 0, 0];
    if (Number(red) + Number(green) + Number(blue) < 384) return null;
    for (let node = box; node; node = node.parentElement) {
      const color = getComputedStyle(node).backgroundColor;
      if (color.startsWith("rgb(")) return color;
    }
    return "#15181d";
  }

  // The template lists the dark colours, so a chart with a template of the user's own stays as it is.
  function themed(Plotly, json, background) {
    const light = JSON.parse(json);
    const counterparts = light.layout.template?.layout?.meta?.dark;
    if (!background || !counterparts) return light;
    const dark = new Map([...Object.entries(counterparts), ["white", background]]);
    const swap = (value) => (Array.isArray(value) ? value.map(swap) : (dark.get(value) ?? value));
    const figure = JSON.parse(json, (key, value) => (key.includes("color") ? swap(value) : value));
    const title = figure.layout.title;
    if (title?.text) title.text = title.text.replace(/(?<=<span [^>]*color:)#\w+/g, swap);
    // A saved picture is light in either theme.
    const click = (plot) => Plotly.downloadImage(light, { width: plot.offsetWidth, height: plot.offsetHeight });
    const save = { name: "Download plot as a png", icon: Plotly.Icons.camera, click };
    figure.config = { ...figure.config, modeBarButtonsToRemove: ["toImage"], modeBarButtonsToAdd: [save] };
    return figure;
  }

  async function show(Plotly, box) {
    const plot = element("div");
    const scroller = element("div", { className: "granular-scroll" });
    let painted;
    function paint() {
      const background = darkBackground(box);
      const figure = themed(Plotly, box.dataset.figure, background);
      const width = figure.layout.width ?? LEAST_WIDTH;
      if (width > parseFloat(box.style.maxWidth)) box.style.maxWidth = `${width}px`;
      const scrolls = box.offsetWidth < width;
      if (painted === `${background} ${scrolls}`) return;
      painted = `${background} ${scrolls}`;
      // A finger must move a chart that scrolls, and not zoom it. The toolbar can still choose to zoom.
      if (scrolls) figure.layout.dragmode = false;
      plot.style.cssText = `height:${figure.layout.height ?? 450}px;min-width:${width}px`;
      return Plotly.newPlot(plot, figure);
    }
    const before = [...box.children];
    scroller.append(plot);
    box.replaceChildren(scroller);
    try {
      await paint();
    } catch (error) {
      const textContent = `This chart cannot be drawn (${error.message}). Check its code, and run its cell again.`;
      box.replaceChildren(before.find((node) => node.matches("img")) ?? element("p", { textContent }));
      box.dataset.state = "failed";
      return;
    }
    box.repaint = paint;
    // A chart in a hidden tab has no width, and hears of no new theme, until it is shown.
    new ResizeObserver(() => plot.offsetWidth && (paint() ?? Plotly.Plots.resize(plot))).observe(box);
    box.dataset.state = "drawn";
  }

  function offerDownload(box) {
    box.dataset.state = "failed";
    if (box.querySelector("img")) return;
    const url = "https://cdn.plot.ly/plotly-VERSION.min.js";
    // With require.js in the page, plotly.js would register there and not on the window.
    const adopt = (Plotly) => {
      window.Plotly = Plotly;
      draw(url);
    };
    const onclick = () => (window.requirejs ? requirejs([url], adopt) : draw(url));
    box.replaceChildren(element("p", { textContent: "This chart needs the file FILE_NAME beside the page. " }));
    box.firstChild.append(element("button", { textContent: "Load it from cdn.plot.ly", onclick }));
  }

  // A report follows the system's theme, and Jupyter marks its own on the body. One watcher serves the whole page.
  if (!window.granularThemeWatcher) {
    const repaint = () => document.querySelectorAll(".granular-chart").forEach((box) => box.repaint?.());
    window.granularThemeWatcher = new MutationObserver(repaint);
    window.granularThemeWatcher.observe(document.body, { attributes: true });
    matchMedia("(prefers-color-scheme: dark)").addEventListener("change", repaint);
  }

  // The toolbar has a strip of its own above the title.
  window.granularChartStyle ??= document.head.appendChild(element("style", { textContent: SCROLLING + `
    .granular-scroll > .js-plotly-plot { margin-top: 24px; contain: inline-size; }
    .granular-scroll > .js-plotly-plot .plotly .modebar { top: -24px; }
    .granular-chart[data-state=waiting] > p { visibility: hidden; }` }));

  // Jupyter takes the figure off a box in an untrusted cell. Such a box keeps what it shows.
  const waiting = address ? "[data-state=failed]" : ":not([data-state])";
  for (const box of document.querySelectorAll(`.granular-chart[data-figure]${waiting}`)) {
    box.dataset.state = "waiting";
    granularPlotly(address).then(
      (Plotly) => show(Plotly, box),
      () => offerDownload(box),
    );
  }
})();
