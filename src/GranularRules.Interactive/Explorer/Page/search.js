// Finds the rules at a setting, and how their number would change along each threshold.

const thresholdNames = ['ms', 'mt', 'sc', 'tc'];

/** The side whose objects a threshold counts. */
const sideOf = (model, name) => (name === 'ms' || name === 'sc' ? model.source : model.target);

/** Whether the page holds every granule that this value of a threshold admits. */
function inRange(model, name, value) {
  const { count, floor } = sideOf(model, name);
  return name === 'sc' || name === 'tc' || leastCount(value, count) >= leastCount(floor, count);
}

/** One candidate's counts at a setting, and which thresholds it meets. */
function measure(model, setting, s, t) {
  const { source, target } = model;
  const needed = leastCount(setting.sc, source.sizes[s]),
    links = leastCount(setting.tc, target.sizes[t]);
  const matched = model.matched(s, t, links);
  return {
    s,
    t,
    needed,
    links,
    matched,
    sconf: matched / source.sizes[s],
    k: model.reach(s, t, needed),
    meetsMs: source.sizes[s] >= leastCount(setting.ms, source.count),
    meetsMt: target.sizes[t] >= leastCount(setting.mt, target.count),
    confident: matched >= needed,
  };
}

/**
 * Calls `visit` for each candidate that meets a setting, or would if one threshold were lower, with what that
 * threshold compares.
 */
function forEachNearRule(model, setting, visit) {
  const { source, target } = model;
  const leastSource = leastCount(setting.ms, source.count),
    leastTarget = leastCount(setting.mt, target.count);
  const needed = source.sizes.map(size => leastCount(setting.sc, size));
  target.sizes.forEach((targetSize, t) => {
    const links = leastCount(setting.tc, targetSize),
      meetsMt = targetSize >= leastTarget;
    source.sizes.forEach((sourceSize, s) => {
      const matched = model.matched(s, t, links),
        confident = matched >= needed[s],
        meetsMs = sourceSize >= leastSource;
      if (meetsMt && confident) visit('ms', sourceSize, source.count);
      if (meetsMs && confident) visit('mt', targetSize, target.count);
      if (!meetsMs || !meetsMt) return;
      visit('sc', matched, sourceSize);
      visit('tc', model.reach(s, t, needed[s]), targetSize);
    });
  });
}

/** The granules that meet ms and mt, largest first, and the rules in the library's order. */
function search(model, setting) {
  const admitted = (side, threshold) => side.bySize.filter(i => side.sizes[i] >= leastCount(threshold, side.count));
  const sources = admitted(model.source, setting.ms),
    targets = admitted(model.target, setting.mt);
  const inOrder = list => [...list].sort((a, b) => a - b),
    columns = inOrder(targets),
    rules = [];
  const links = model.target.sizes.map(size => leastCount(setting.tc, size));
  for (const s of inOrder(sources)) {
    const needed = leastCount(setting.sc, model.source.sizes[s]);
    for (const t of columns) {
      const matched = model.matched(s, t, links[t]);
      if (matched < needed) continue;
      const k = model.reach(s, t, needed);
      const sconf = matched / model.source.sizes[s];
      rules.push({ s, t, matched, k, sconf, tconf: k / model.target.sizes[t], confident: true });
    }
  }
  return { setting, sources, targets, rules };
}

/** For each threshold, the number of rules at each of its slider's stops, with the other three unchanged. */
function countAlong(model, setting, stops) {
  const counts = Object.fromEntries(thresholdNames.map(name => [name, new Int32Array(stops[name].length + 1)]));
  forEachNearRule(model, setting, (name, part, total) => counts[name][countUpTo(stops[name], part / total + 1e-12)]++);
  for (const reached of Object.values(counts)) {
    for (let i = reached.length - 2; i >= 0; i--) reached[i] += reached[i + 1];
  }
  return Object.fromEntries(thresholdNames.map(name => [name, counts[name].subarray(1)]));
}
