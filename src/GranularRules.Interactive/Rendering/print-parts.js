// Moves the parts of a drawn figure into place, by their measured size.
function shape(tag, attributes) {
  const element = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  return element;
}

function boxOf(elements) {
  const boxes = [...elements].map((each) => each.getBoundingClientRect()).filter((box) => box.width || box.height);
  const [left, top] = ["left", "top"].map((side) => Math.min(...boxes.map((box) => box[side])));
  const [right, bottom] = ["right", "bottom"].map((side) => Math.max(...boxes.map((box) => box[side])));
  return { left, top, right, bottom, width: right - left, height: bottom - top };
}

function shift(element, x, y) {
  element.setAttribute("transform", `translate(${x},${y}) ${element.getAttribute("transform") ?? ""}`);
}

function tidyLabels(svg) {
  for (const text of svg.querySelectorAll("g[class$=tick] text, .bartext, .legendtext, .textpoint text")) {
    const lines = text.querySelectorAll("tspan.line");
    const isLevelColumn = /^x/.test(text.parentNode.getAttribute("class")) && !text.outerHTML.includes("rotate");
    const centring = isLevelColumn ? 0 : ((lines.length - 1) * (1.3 - LEADING)) / 2;
    lines.forEach((line, i) => line.setAttribute("dy", `${i * LEADING + centring}em`));
  }

  // Of numbers that would touch, every second or third one stays.
  for (const axis of new Set([...svg.querySelectorAll("g[class$=tick]")].map((tick) => tick.parentNode))) {
    const texts = [...axis.querySelectorAll("g[class$=tick] text")];
    const boxes = texts.map((text) => text.getBoundingClientRect());
    const gap = texts[0]?.outerHTML.includes("rotate") ? -1.5 : 3;
    const touch = (a, b) =>
      a.left < b.right + gap && b.left < a.right + gap && a.top < b.bottom - 1.5 && b.top < a.bottom - 1.5;
    let step = 1;
    while (boxes.some((box, i) => i % step === 0 && i >= step && touch(box, boxes[i - step]))) step++;
    texts.filter((_, i) => i % step).forEach((text) => text.remove());
  }
}

// Puts the colour bars and then the legend's entries under the plot, and returns where they end.
function placeKeys(svg, left, top, width) {
  for (const bar of svg.querySelectorAll("g.colorbar")) {
    bar.querySelector(".cbbg")?.remove();
    const box = boxOf(bar.querySelectorAll("text, .cbfill"));
    shift(bar, left + (width - box.width) / 2 - box.left, top + 5 - box.top);
    top += box.height + 5;
  }
  svg.querySelectorAll(".legend .bg, .legend .scrollbar, .legendtoggle").forEach((part) => part.remove());
  svg.querySelector(".legend .scrollbox")?.removeAttribute("clip-path");
  let [x, bottom] = [Infinity, top + 3];
  for (const entry of svg.querySelectorAll(".legend .traces")) {
    const parts = entry.querySelectorAll("text, path");
    const [text, marks] = [entry.querySelector("text"), entry.querySelectorAll("path")];
    if (!text?.textContent || !marks.length) continue;

    // A name stands close to its own mark, so that it is not read with the next.
    shift(text, boxOf(marks).right + 4 - boxOf([text]).left, 0);
    const box = boxOf(parts);
    if (x + box.width > width) [x, top] = [1, bottom + 3];
    shift(entry, left + x - box.left, top - box.top);
    x += box.width + 12;
    bottom = Math.max(bottom, top + box.height);
  }
  return bottom;
}

// Writes the title and its subtitle above the plot, and returns where they start.
function placeTitle(svg, title, left, bottom, width) {
  const [heading, remark = ""] = (typeof title === "string" ? title : (title?.text ?? "")).split(/<br><span[^>]*>/);
  const lines = (text, size, fill) =>
    plain(text) ? linesOf(rewrap(text, width, size)).map((line) => ({ line, size, fill })) : [];
  const all = [...lines(heading, SIZE.title, "#222b33"), ...lines(remark, SIZE.small, "#444d57")];
  const top = bottom - all.reduce((sum, { size }) => sum + 1.2 * size, all.length ? 6 : 0);
  let y = top;
  for (const { line, size, fill } of all) {
    const text = shape("text", { x: left, y: y + 0.95 * size, fill, "font-size": size, "font-family": FAMILY });
    svg.appendChild(text).textContent = plain(line);
    y += 1.2 * size;
  }
  return top;
}

// plotly.js misplaces a title beside wrapped labels, or beside none.
function placeAxisTitles(svg, layout, area) {
  for (const title of svg.querySelectorAll(".infolayer > g[class^=g-][class$=title]")) {
    const [, letter, number] = /^g-([xy])(\d*)title$/.exec(title.getAttribute("class")) ?? [];
    if (!letter || !title.textContent) continue;
    const ticks = svg.querySelectorAll(`.${letter}${number}tick text`);
    const [labels, own] = [ticks.length ? boxOf(ticks) : area, boxOf([title])];
    const side = layout[`${letter}axis${number}`]?.side ?? (letter === "x" ? "bottom" : "left");
    if (side === "bottom") shift(title, 0, labels.bottom + 3 - own.top);
    if (side === "top") shift(title, 0, labels.top - 3 - own.bottom);
    if (side === "left") shift(title, labels.left - 3 - own.right, 0);
    if (side === "right") shift(title, labels.right + 3 - own.left, 0);
  }
}
