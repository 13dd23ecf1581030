// Finds plotly.js in the page, or else in the file beside the page or notebook. Comments must have lines of their own.
window.granularPlotly ??= (address) => {
  if (window.Plotly) return Promise.resolve(window.Plotly);
  const load = (src) =>
    new Promise((resolve, reject) =>
      document.head.append(
        Object.assign(document.createElement("script"), {
          src,
          onload: () => (window.Plotly ? resolve(window.Plotly) : reject()),
          onerror: reject,
        }),
      ),
    );
  if (address) return load(address);
  // Jupyter serves a notebook's neighbours under files/. Elsewhere, a relative address reaches them.
  const config = document.getElementById("jupyter-config-data");
  const base = config ? JSON.parse(config.textContent).baseUrl : document.body.dataset.baseUrl;
  const folder = base && location.pathname.slice(base.length - 1).match(/\/(?:notebooks|tree)\/(.*\/)?/)?.[1];
  return (window.granularLoading ??= load(`${base ? `${base}files/${folder ?? ""}` : ""}FILE_NAME`).finally(
    () => delete window.granularLoading,
  ));
};
