// The selected rule: its sentence, whether it meets the setting, and its trade-off curve.

/** GranularRule.Sentence, word for word, with the granules in bold. */
function sentence({ source, target, verb }, { s, t, matched, links }) {
  return [
    `${percent(matched, source.sizes[s])} of ${source.noun} with `,
    html('b', {}, source.texts[s]),
    ` (${whole(matched)} of ${whole(source.sizes[s])}) ${verb} `,
    `at least ${percent(links, target.sizes[t])} of ${target.noun} with `,
    html('b', {}, target.texts[t]),
    ` (${whole(links)} of ${whole(target.sizes[t])}).`,
  ];
}

/** Why a candidate is not a rule at this setting, or '' where it is one. */
function shortfall({ source, target }, rule) {
  const reasons = [
    !rule.meetsMs && `scov ${share(source.sizes[rule.s], source.count)} is below ms`,
    !rule.meetsMt && `tcov ${share(target.sizes[rule.t], target.count)} is below mt`,
    !rule.confident && `sc needs ${whole(rule.needed)} of these ${source.noun}`,
  ].filter(Boolean);
  return reasons.length > 0 ? `Not a rule at this setting: ${reasons.join(', and ')}.` : '';
}

function tradeOffCurve(model, { sc, tc }, rule, width, height) {
  const sourceSize = model.source.sizes[rule.s],
    targetSize = model.target.sizes[rule.t];
  const x = value => Number((44 + value * (width - 58)).toFixed(1)),
    y = value => Number((height - 34 - value * (height - 58)).toFixed(1));
  const text = (kind, left, top, anchor, words, more) =>
    svg(`text.${kind}`, { x: left, y: top, 'text-anchor': anchor, ...more }, words);
  const sconf = share(rule.matched, sourceSize),
    tconf = share(rule.k, targetSize),
    ticks = [0, 0.25, 0.5, 0.75, 1];
  const steps = model
    .steps(rule.s, rule.t)
    .map(step => `H${x(step.links / targetSize)}V${y(step.matched / sourceSize)}`);
  const curve = `M${x(1)},${y(0)}${steps.join('')}H${x(0)}`;
  const dot = (left, top) => svg('circle.dot', { cx: left, cy: top, r: 4 });
  const diamond = (left, top) => svg('path.diamond', { d: `M${left - 6},${top}l6,-6 6,6 -6,6z` });
  const second = x(0) + 124;

  return svg(
    'svg',
    {
      viewBox: `0 0 ${width} ${height}`,
      role: 'img',
      'aria-label': `Trade-off curve: sconf is ${sconf} at tc, and tconf is ${tconf} at sc.`,
    },
    svg(
      'rect.pass',
      { x: x(tc), y: y(1), width: x(1) - x(tc), height: y(sc) - y(1) },
      svg('title', {}, "A rule's curve reaches this region."),
    ),
    svg('path.grid', { d: ticks.map(tick => `M${x(0)},${y(tick)}H${x(1)}`).join('') }),
    ticks.map(tick => text('tick', x(tick), y(0) + 14, 'middle', `${tick}`)),
    ticks.map(tick => text('tick', x(0) - 6, y(tick) + 3, 'end', `${tick}`)),
    text('axis', x(0.5), height - 3, 'middle', 'tc: share of the target granule'),
    text('axis', -y(0.5), 10, 'middle', 'sconf', { transform: 'rotate(-90)' }),
    svg('path.under', { d: `${curve}V${y(0)}Z` }),
    svg('path.threshold', { d: `M${x(tc)},${y(0)}V${y(1)}M${x(0)},${y(sc)}H${x(1)}` }),
    svg('path.curve', { d: curve }),
    diamond(x(rule.k / targetSize), y(sc)),
    dot(x(tc), y(rule.matched / sourceSize)),
    dot(x(0) + 4, 8),
    text('key', x(0) + 13, 12, 'start', `sconf ${sconf} at tc`),
    diamond(second, 8),
    text('key', second + 10, 12, 'start', `tconf ${tconf} at sc`),
  );
}

function ruleDetail(model) {
  const title = html('b'),
    words = html('p.sentence'),
    verdict = html('p.verdict'),
    chart = html('div.chart');
  const said = html('div', { 'aria-live': 'off' }, words, verdict);
  let draw = () => {};
  new ResizeObserver(() => draw()).observe(chart);

  return {
    node: html('div.detail', {}, html('div.heading', {}, title), said, chart),

    /** A screen reader speaks the sentence only when the user has picked a rule, not at each move of a slider. */
    show(setting, selected, speak) {
      const rule = selected && measure(model, setting, selected.s, selected.t);
      said.setAttribute('aria-live', speak ? 'polite' : 'off');
      words.replaceChildren(...(rule ? sentence(model, rule) : ['No rule is selected.']));
      verdict.textContent = rule ? shortfall(model, rule) : '';
      title.textContent = verdict.textContent ? 'Selected pair' : 'Selected rule';
      draw = () =>
        chart.replaceChildren(
          rule
            ? tradeOffCurve(model, setting, rule, Math.max(280, chart.clientWidth), Math.max(170, chart.clientHeight))
            : '',
        );
      draw();
    },
  };
}
