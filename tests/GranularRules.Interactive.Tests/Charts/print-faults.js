// What would spoil the figure in the page for print, in words.
(() => {
  const svg = document.querySelector("svg");
  const page = svg.getBoundingClientRect();
  const faults = svg.querySelector("image") ? ["It holds a picture."] : [];
  const lines = [...svg.querySelectorAll("text")]
    .flatMap((text) => (text.querySelector(".line") ? [...text.querySelectorAll(".line")] : [text]))
    .filter((line) => line.textContent.trim())
    .map((line) => ({ line, text: line.textContent, box: line.getBoundingClientRect() }));

  // A line's box is a little taller than its letters.
  const shared = (a, b, from, to) => Math.min(a[to], b[to]) - Math.max(a[from], b[from]);
  const overlap = (a, b) => shared(a, b, "left", "right") > 1.5 && shared(a, b, "top", "bottom") > 1.5;
  for (const [i, { line, text, box }] of lines.entries()) {
    const { a, b } = line.closest("text").getScreenCTM();
    if (parseFloat(getComputedStyle(line).fontSize) * Math.hypot(a, b) < 7.95) faults.push(`'${text}' is under 6 pt.`);
    if (box.left < page.left || box.right > page.right || box.top < page.top || box.bottom > page.bottom)
      faults.push(`'${text}' is cut off.`);
    for (const other of lines.slice(i + 1).filter((other) => overlap(box, other.box)))
      faults.push(`'${text}' overlaps '${other.text}'.`);
  }
  const marks = [...svg.querySelectorAll(".legend .traces")].map((entry) =>
    [...entry.querySelectorAll("path")]
      .map((path) => [path.getAttribute("d"), path.style.strokeDasharray, path.style.strokeWidth])
      .join(),
  );
  if (!svg.querySelector(".bars") && new Set(marks).size < marks.length) faults.push("Series differ only in colour.");
  return lines.length < 3 ? ["It has no labels."] : faults;
})();
