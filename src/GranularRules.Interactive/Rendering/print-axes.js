// Fits a figure's labels to a narrow plot. The width is given, so what does not fit makes the plot taller.
const axesOf = (layout, letter) =>
  Object.keys(layout)
    .filter((key) => key.startsWith(`${letter}axis`))
    .map((key) => layout[key]);

// Whether an axis has a name at each of 0, 1, 2 and so on.
const isNamed = (axis) => axis.showticklabels !== false && axis.ticktext && axis.tickvals?.every((at, i) => at === i);

// Categories become such an axis too, so that their names can be wrapped.
function nameCategories({ data, layout }, letter) {
  const axis = (layout[`${letter}axis`] ??= {});
  const own = data.filter((trace) => (trace[`${letter}axis`] ?? letter) === letter && Array.isArray(trace[letter]));
  const names = [...new Set(own.flatMap((trace) => trace[letter]))];
  const areWords = names.length > 0 && names.every((name) => typeof name === "string" && !/^[\d\s:.TZ+-]*$/.test(name));
  if (!axis.ticktext && !axis.categoryorder && (axis.type === "category" || (areWords && !axis.type)))
    Object.assign(axis, { tickvals: names.map((_, i) => i), ticktext: names.map(String) });
}

// Wraps the names of the rows, and returns the height that they need.
function fitRows({ data, layout }, width) {
  const sides = axesOf(layout, "y").filter(isNamed);
  const columns = isNamed(layout.xaxis) ? layout.xaxis.ticktext.length : 0;
  const spare = width - 26 - columns * heightOf(1, SIZE.small) * 0.85;
  const room = sides.length > 1 ? 0.3 * width : Math.max(0.24 * width, Math.min(0.48 * width, spare));
  const heights = sides.map((axis) => {
    axis.ticktext = axis.ticktext.map((text) => rewrap(text, room, SIZE.small));
    axis.tickfont = { size: SIZE.small };

    // A label reaches half way to each neighbour, so the tallest two that touch set the step.
    const lines = axis.ticktext.map((text) => linesOf(text).length);
    const step = Math.max(...lines.map((count, i) => (count + (lines[i + 1] ?? count)) / 2));
    return lines.length * (heightOf(step, SIZE.small) + (step > 1 ? 2 : 0));
  });
  return Math.max(0, ...heights);
}

// Sets the names of the columns level if whole words fit, and upright if not.
function fitColumns(axis, plotWidth) {
  const names = axis.ticktext.map(unwrap);
  const [from, to] = axis.domain ?? [0, 1];
  const slot = (plotWidth * (to - from)) / names.length;
  const words = names.flatMap((name) => name.split(/(?<=[ =])/));
  const isLevel = words.every((word) => widthOf(word.trim(), SIZE.small) <= slot - 4);
  const level = isLevel && names.map((name) => wrap(name, slot - 4, SIZE.small));
  axis.tickfont = { size: SIZE.small };
  if (level && mostLines(level) <= 4) return Object.assign(axis, { ticktext: level, tickangle: 0 });

  const lines = Math.max(1, Math.floor((slot - 2) / (SIZE.small * LEADING)));
  let room = 70;
  while (mostLines(names.map((name) => wrap(name, room, SIZE.small))) > lines && room < 600) room += 15;
  return Object.assign(axis, { ticktext: names.map((name) => wrap(name, room, SIZE.small)), tickangle: -90 });
}

// Wraps the text in a lattice's boxes, and returns the height at which every box holds its own.
function fitBoxes({ data, layout }, plotWidth) {
  const boxes = data.find((trace) => trace.textposition === "inside" && Array.isArray(trace.width));
  if (!boxes || !layout.xaxis.range || !layout.yaxis.range) return 0;
  const length = ([from, to]) => Math.abs(to - from);
  const room = (plotWidth * boxes.x[0]) / length(layout.xaxis.range) - 3;
  boxes.text = boxes.text.map((text) => wrap(text, room, SIZE.small));
  boxes.constraintext = "none";
  const needs = boxes.text.map((text) => heightOf(linesOf(text).length, SIZE.small) + 1);
  const scale = Math.max(...needs.map((need, i) => need / (boxes.width[i] + 3)));
  boxes.width = needs.map((need) => need / scale);
  return scale * length(layout.yaxis.range);
}

// The figures in a heat map's cells go where they would run into each other. Its colour bar still gives them.
function fitCells({ data, layout }, plotWidth) {
  if (!data.some((trace) => trace.type === "heatmap") || !isNamed(layout.xaxis)) return;
  const room = plotWidth / layout.xaxis.ticktext.length - 1;
  for (const trace of data.filter((trace) => trace.mode === "text" && Array.isArray(trace.text)))
    trace.visible = trace.text.every((text) => widthOf(text, SIZE.small) <= room);
}

function fitNotes(notes, plotWidth) {
  for (const note of notes) {
    const room = plotWidth / notes.filter((other) => other.y === note.y && other.yref === note.yref).length - 4;
    if (widthOf(note.text ?? "", SIZE.small) > room) note.text = rewrap(note.text, room, SIZE.small);
    note.font = { ...note.font, size: SIZE.small };
    if (note.showarrow !== false && !note.axref)
      Object.assign(note, { ax: (note.ax ?? -10) * FINER, ay: (note.ay ?? -30) * FINER, arrowwidth: 0.7, standoff: 4 });
  }
}

function fitAxis(axis, length) {
  const text = typeof axis.title === "string" ? axis.title : axis.title?.text;
  axis.title = { text: rewrap(text ?? "", length, SIZE.text), font: { size: SIZE.text } };
  axis.tickfont = { size: isNamed(axis) ? SIZE.small : SIZE.text };
  Object.assign(axis, { automargin: false, ticklen: 2.5, tickwidth: 0.6, gridwidth: 0.5 });
  if (axis.tickangle !== -90) axis.tickangle = 0;
}

// Lays a figure out around a plot of a given width, and returns the plot's height.
function fit(figure, width, plotWidth) {
  const { data, layout } = figure;
  nameCategories(figure, "x");
  nameCategories(figure, "y");
  const onScreen = (layout.height ?? 450) - (layout.margin?.t ?? 60) - (layout.margin?.b ?? 60);
  const scaled = Math.max(40, onScreen * Math.max(0.58, width / (layout.width ?? 860)));
  const rows = isNamed(layout.yaxis) ? layout.yaxis.ticktext.length : 0;
  const usual = rows ? Math.min(scaled, 190, 50 + 22 * rows) : scaled;
  const height = Math.ceil(Math.max(usual, fitRows(figure, width), fitBoxes(figure, plotWidth)));

  for (const axis of axesOf(layout, "x").filter(isNamed)) fitColumns(axis, plotWidth);
  for (const axis of axesOf(layout, "x")) fitAxis(axis, plotWidth);
  for (const axis of axesOf(layout, "y")) fitAxis(axis, Math.max(height, 90));
  fitCells(figure, plotWidth);
  fitNotes(layout.annotations ?? [], plotWidth);
  for (const trace of data) {
    if (trace.name) trace.name = rewrap(trace.name, width - 44, SIZE.text);
    for (const scaled of [trace, trace.marker].filter((part) => part?.colorscale || part?.colorbar))
      scaled.colorbar = levelBar(scaled.colorbar, width);
  }
  return height;
}

// A colour bar lies under the plot, where it takes none of the width.
const levelBar = (bar, width) => ({
  ...bar,
  orientation: "h",
  lenmode: "pixels",
  len: Math.min(0.8 * width, 280),
  thickness: 6,
  tickangle: 0,
  tickfont: { size: SIZE.small },
  title: { text: rewrap(bar?.title?.text ?? "", 0.8 * width, SIZE.text), side: "top", font: { size: SIZE.text } },
});
