// The source × target heat map: one cell for each candidate, and colour on those that the table lists.

function heatMap(model, chance, actions) {
  const rowLabels = html('div.rowlabels', { 'aria-hidden': 'true' }),
    columnLabels = html('div.columnlabels', { 'aria-hidden': 'true' });
  const mark = html('div.mark'),
    pointer = html('div.pointer'),
    readout = html('div.readout'),
    legend = html('span.legend');
  const title = html('b');
  const empty = html('div.empty'),
    canvas = html('canvas');
  let result, shown, scale, selected;

  const plot = html(
    'div.plot',
    {
      tabindex: 0,
      role: 'application',
      'aria-label': 'Heat map of the candidate rules. The arrow keys move the selection.',
      click: event => cellAt(event) && actions.select(cellAt(event)),
      pointermove: event => point(cellAt(event)),
      pointerleave: () => point(),
      keydown: onKeys(
        { ArrowUp: [-1, 0], ArrowDown: [1, 0], ArrowLeft: [0, -1], ArrowRight: [0, 1] },
        ([down, right]) => {
          const next = cell(result.sources.indexOf(selected?.s) + down, result.targets.indexOf(selected?.t) + right);
          if (next) actions.select(next);
        },
      ),
    },
    canvas,
    pointer,
    mark,
  );
  const map = html('div.map', {}, rowLabels, plot, columnLabels);

  function cell(row, column) {
    const pick = (list, index) => list[clamp(Math.floor(index), 0, list.length - 1)];
    return result.sources.length > 0 && result.targets.length > 0
      ? { s: pick(result.sources, row), t: pick(result.targets, column) }
      : undefined;
  }

  function cellAt({ clientX, clientY }) {
    const box = canvas.getBoundingClientRect();
    return cell(
      ((clientY - box.top) / box.height) * result.sources.length,
      ((clientX - box.left) / box.width) * result.targets.length,
    );
  }

  function frame(node, rule) {
    const { sources, targets } = result,
      row = sources.indexOf(rule?.s),
      column = targets.indexOf(rule?.t);
    node.style.cssText =
      row < 0 || column < 0
        ? 'display: none'
        : `top: ${(100 * row) / sources.length}%; left: ${(100 * column) / targets.length}%; ` +
          `height: ${100 / sources.length}%; width: ${100 / targets.length}%`;
  }

  function point(rule) {
    frame(pointer, rule);
    const matched = rule && measure(model, result.setting, rule.s, rule.t).matched;
    readout.textContent = rule
      ? `sconf ${share(matched, model.source.sizes[rule.s])} · ${chance.describe(rule)} · ${ruleText(model, rule)}`
      : `${plural(result.sources.length, 'granule')} of ${model.source.noun} down, ` +
        `${whole(result.targets.length)} of ${model.target.noun} across, largest first`;
  }

  /** Names the rows or columns where there is room for a line of text each. */
  function label(node, { texts }, list, room) {
    const fits = list.length * 11 <= room;
    node.replaceChildren(...(fits ? list : []).map(i => html('span', { title: texts[i] }, html('span', {}, texts[i]))));
  }

  /** For each granule, where its band of pixels starts and how long it is. Wide bands leave a gap. */
  function bands(list, length) {
    const step = length / list.length,
      gap = step >= 4 * devicePixelRatio ? Math.max(1, Math.round(devicePixelRatio * 0.8)) : 0,
      places = [];
    list.forEach(
      (granule, i) =>
        (places[granule] = [
          Math.floor(i * step),
          Math.max(1, Math.floor((i + 1) * step) - Math.floor(i * step) - gap),
        ]),
    );
    return { places, gap };
  }

  function paint() {
    const { sources, targets } = result;
    label(columnLabels, model.target, targets, map.clientWidth * 0.6);
    label(rowLabels, model.source, sources, plot.clientHeight);
    const width = (canvas.width = Math.round(plot.clientWidth * devicePixelRatio));
    const height = (canvas.height = Math.round(plot.clientHeight * devicePixelRatio));
    const pen = canvas.getContext('2d'),
      rows = bands(sources, height),
      columns = bands(targets, width);
    const strips = ({ places, gap }, length) => (gap > 0 ? places.filter(Boolean) : [[0, length]]);
    pen.fillStyle = 'rgba(128, 136, 148, 0.11)';
    for (const [y, tall] of strips(rows, height)) {
      for (const [x, wide] of strips(columns, width)) pen.fillRect(x, y, wide, tall);
    }

    for (const pair of shown) {
      const [x, wide] = columns.places[pair.t],
        [y, tall] = rows.places[pair.s];
      pen.fillStyle = scale.shadeOf(pair);
      if (pair.confident) pen.fillRect(x, y, wide, tall);
      // A thin cell keeps its whole width, or its colour could not be read.
      else if (wide < tall / 2) pen.fillRect(x, y + tall / 3, wide, tall / 3);
      else pen.fillRect(x + wide / 4, y + tall / 4, wide / 2, tall / 2);
    }
  }

  function explain() {
    const { cause, lead, remedies } = whyEmpty(model, result);
    const apply = remedy =>
      button('remedy', remedy.text, () => {
        actions.change(remedy.setting);
        plot.focus({ preventScroll: true });
      });
    return [html('p', {}, html('b', {}, cause), ` ${lead}`), html('div', {}, remedies.map(apply))];
  }

  new ResizeObserver(() => result && paint()).observe(map);
  const node = html('div.heat', {}, html('div.heading', {}, title, legend), map, empty, readout);
  return {
    node,

    /** Draws a result, with colour on the rows that the search has left of a listing. */
    draw(next, listing, rows) {
      [result, shown] = [next, rows];
      scale = chance.byRatio() ? ratioScale(chance) : confidenceScale(result.setting.sc, rows);
      title.textContent = headingOf(listing, rows);
      legend.replaceChildren(...legendOf(scale, rows));
      const hasCells = result.sources.length > 0 && result.targets.length > 0;
      const isBlank = !hasCells || (listing.noun === 'rule' && result.rules.length === 0);
      node.classList.toggle('gx-none', isBlank);
      empty.replaceChildren(...(isBlank ? explain() : []));
      paint();
      point();
    },

    show(rule) {
      frame(mark, (selected = rule));
    },
  };
}
