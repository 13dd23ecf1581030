// What a reader of the page could not read: a list of sentences, which is empty for a sound page.
(() => {
  const faults = [];
  const rect = (node) => node.getBoundingClientRect();
  const overlap = (a, b) =>
    Math.min(a.right, b.right) - Math.max(a.left, b.left) > 2 &&
    Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > 4;
  const within = (inner, outer) => inner.left > outer.left - 2 && inner.right < outer.right + 2;
  const isLevel = (text) => !/rotate\((?!-?(0|90)[,)])/.test(text.getAttribute("transform") ?? "");

  if (document.documentElement.scrollWidth > innerWidth) faults.push("The page itself scrolls sideways.");

  for (const plot of document.querySelectorAll(".js-plotly-plot")) {
    const title = plot.querySelector(".gtitle");
    const fault = (what) => faults.push(`${title?.textContent.slice(0, 60)}: ${what}`);
    const texts = [...plot.querySelectorAll(".main-svg text")].filter((text) => rect(text).width > 0);
    const outside = texts.filter((text) => !within(rect(text), rect(plot)));
    outside.forEach((text) => fault(`"${text.textContent}" is cut off.`));

    // The boxes of slanting labels overlap even where their letters do not.
    const level = texts.filter(isLevel).map((text) => ({ text: text.textContent, box: rect(text) }));
    level.forEach((one, index) => {
      const other = level.slice(index + 1).find((other) => overlap(one.box, other.box));
      if (other) fault(`"${one.text}" is printed over "${other.text}".`);
    });
    const toolbar = plot.querySelector(".modebar");
    if (title && toolbar && overlap(rect(title), rect(toolbar))) fault("The toolbar covers the title.");
    if (plot._fullLayout._size.w < 300) fault(`It has only ${plot._fullLayout._size.w} px to draw in.`);
  }

  for (const wide of document.querySelectorAll("table, .js-plotly-plot")) {
    if (wide.closest(".granular-explorer") || !wide.checkVisibility()) continue;
    const name = wide.textContent.slice(0, 60);
    const box = wide.closest(".granular-scroll");
    const isCut = !within(rect(wide), rect(box ?? wide.closest(".output, .prose")));
    const hasHint = !!box && getComputedStyle(box, "::before").marginTop === "0px";
    if (isCut !== hasHint) faults.push(`${name}: ${isCut ? "It scrolls unannounced." : "Its hint is wrong."}`);
    const verdict = [...wide.querySelectorAll("th")].find((header) => /^verdict/i.test(header.textContent));
    const column = verdict ? [...wide.rows].flatMap((row) => row.cells[verdict.cellIndex] ?? []) : [];
    if (column.some((cell) => !within(rect(cell), rect(box ?? wide))))
      faults.push(`${name}: A verdict is out of view.`);
  }
  return faults;
})();
