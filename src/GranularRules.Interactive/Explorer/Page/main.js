// Joins the parts, and starts every explorer on the page that is not running yet.

function mount(root) {
  const model = unpack(JSON.parse(root.querySelector('script[type="application/json"]').textContent));
  const stops = Object.fromEntries(thresholdNames.map(name => [name, stopsOf(model, name)]));
  let result,
    rows,
    picked;

  const actions = { change, rearrange, select };
  const chance = chanceOf(model, rearrange);
  const controls = thresholdNames.map(name => thresholdControl(model, name, stops[name], change));
  const code = codeLine(model, reset),
    table = ruleTable(model, chance, actions),
    map = heatMap(model, chance, actions),
    detail = ruleDetail(model);
  const count = html('b.count'),
    candidates = html('span.muted');

  function change(values) {
    result = search(model, { ...result?.setting, ...values });
    const { setting, sources, targets, rules } = result,
      along = countAlong(model, setting, stops);
    thresholdNames.forEach((name, i) => controls[i].show(setting[name], along[name]));
    count.textContent = plural(rules.length, 'rule');
    candidates.textContent = ` of ${plural(sources.length * targets.length, 'candidate')}`;
    code.show(setting);
    rearrange();
  }

  function reset() {
    picked = model.selected && { s: model.selected[0], t: model.selected[1] };
    chance.reset();
    table.reset();
    change(model.start);
    if (picked) table.show(picked, true);
  }

  // The heat map is drawn from the table's rows, so the two always show the same pairs.
  function rearrange() {
    const listing = chance.listing(result);
    rows = table.arrange(listing, result.setting);
    map.draw(result, listing, rows);
    showSelection(false);
  }

  function select(rule) {
    picked = rule;
    showSelection(true);
  }

  // Until the user picks a rule, the selection is the table's first.
  function showSelection(byUser) {
    const rule = picked ?? rows[0];
    table.show(rule, byUser);
    map.show(rule);
    detail.show(result.setting, rule, byUser);
  }

  function keepKey(event) {
    event.stopPropagation();
    if (!(event.ctrlKey || event.metaKey) || event.key.toLowerCase() !== 's') return;
    // Saving is the notebook's. It hears a copy of the key from outside the part where shortcuts are off.
    const isTaken = !root.dispatchEvent(new KeyboardEvent('keydown', event));
    if (isTaken) event.preventDefault();
  }

  // Jupyter Notebook listens for keys on the document, and JupyterLab honours the attribute.
  const keepKeys = { keydown: keepKey, 'data-lm-suppress-shortcuts': 'true' };
  const app = html(
    'div.app',
    { role: 'group', 'aria-label': `Rules of ${model.title}`, ...keepKeys },
    html(
      'div.top',
      {},
      html('div', { role: 'status' }, count, candidates),
      html(model.isSynthetic ? 'span.synthetic' : 'span.title', {}, model.title),
    ),
    html(
      'div.controls',
      {},
      controls.map(control => control.node),
    ),
    code.node,
    html('div.panels', {}, map.node, detail.node),
    chance.node,
    table.node,
    html(
      'p.range',
      {},
      html('b', {}, `Exact for ms ≥ ${model.source.floor}, mt ≥ ${model.target.floor} and any sc and tc.`),
      ` Measures are rounded down. ${model.credit}`,
    ),
  );
  root.querySelector('.gx-app')?.remove();
  root.append(app);
  root.dataset.state = 'ready';
  reset();

  /** Every rule at the present setting, in the library's order. */
  root.rules = () =>
    result.rules.map(({ s, t, matched, sconf, tconf }) => ({
      source: model.source.texts[s],
      target: model.target.texts[t],
      sourceSize: model.source.sizes[s],
      targetSize: model.target.sizes[t],
      matched,
      sconf,
      tconf,
    }));
}

for (const root of document.querySelectorAll('.granular-explorer')) {
  // A viewer that cleans an untrusted output removes its counts. That explorer keeps its still view.
  if (root.rules || !root.querySelector('script[type="application/json"]')) continue;
  try {
    mount(root);
  } catch (error) {
    root.dataset.state = 'failed';
    console.error(error);
  }
}
