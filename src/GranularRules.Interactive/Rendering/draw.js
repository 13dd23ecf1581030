// Draws each chart of the page that is still waiting. A still image stays until its chart is ready.
(function draw(address) {
  for (const box of document.querySelectorAll(
    `.granular-chart${address ? "[data-state=failed]" : ":not([data-state])"}`,
  )) {
    box.dataset.state = "waiting";
    granularPlotly(address).then(
      async (Plotly) => {
        const figure = JSON.parse(box.dataset.figure),
          before = [...box.children];
        const plot = box.appendChild(document.createElement("div"));
        plot.style.height = `${figure.layout.height ?? 450}px`;
        before.forEach((child) => child.remove());
        await Plotly.newPlot(plot, figure);
        // A chart in a hidden tab has no width until it is shown.
        new ResizeObserver(() => plot.offsetWidth && Plotly.Plots.resize(plot)).observe(box);
        box.dataset.state = "drawn";
      },
      () => {
        box.dataset.state = "failed";
        if (box.querySelector("img")) return;
        const button = Object.assign(document.createElement("button"), { textContent: "Load it from cdn.plot.ly" });
        // With require.js in the page, plotly.js would register there and not on the window.
        button.onclick = () => {
          const url = "https://cdn.plot.ly/plotly-VERSION.min.js";
          window.requirejs
            ? requirejs([url], (Plotly) => {
                window.Plotly = Plotly;
                draw(url);
              })
            : draw(url);
        };
        box.replaceChildren(
          Object.assign(document.createElement("p"), {
            textContent: "This chart needs the file FILE_NAME beside the page. ",
          }),
        );
        box.firstChild.append(button);
      },
    );
  }
})();
