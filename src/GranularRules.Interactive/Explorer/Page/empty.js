// Explains an empty result as RuleSet.WhyEmpty does, within the explorer's range.

/**
 * For each threshold, the setting with it alone lowered to the highest value of three digits that gives rules, where
 * there is one.
 */
function lowerEach(model, setting) {
  const best = { ms: 0, mt: 0, sc: 0, tc: 0 },
    lowered = {};
  forEachNearRule(model, setting, (name, part, total) => (best[name] = Math.max(best[name], part / total)));
  for (const name of thresholdNames.filter(name => best[name] > 0)) {
    const value = setting[name] <= best[name] ? setting[name] : roundDown(best[name]);
    // Three digits can fall just below the range, where the page cannot count the rules.
    lowered[name] = { ...setting, [name]: inRange(model, name, value) ? value : best[name] };
  }
  return lowered;
}

/** Lowers each threshold in turn as little as it must be, with the later ones still at their loosest. */
function lowerSeveral(model, setting) {
  const coverage = name => {
    const { sizes, bySize, count, floor } = sideOf(model, name);
    return Math.max(floor, roundDown(Math.min(setting[name], (sizes[bySize[0]] ?? 1) / count)));
  };
  const withSc = lowerEach(model, { ms: coverage('ms'), mt: coverage('mt'), sc: setting.sc, tc: 1e-12 }).sc;
  return withSc && lowerEach(model, { ...withSc, tc: setting.tc }).tc;
}

function causeOfEmpty(model, { setting, sources, targets }) {
  const noSource = `ms = ${setting.ms} leaves no granule of ${model.source.noun}`;
  if (sources.length === 0)
    return targets.length === 0 ? `${noSource}, and mt = ${setting.mt} none of ${model.target.noun}` : noSource;
  if (targets.length === 0) return `mt = ${setting.mt} leaves no granule of ${model.target.noun}`;
  const candidates = whole(sources.length * targets.length);
  return `none of the ${candidates} candidates meets sc = ${setting.sc} at tc = ${setting.tc}`;
}

const asArguments = setting => thresholdNames.map(name => `${name}: ${setting[name]}`).join(', ');

/** The cause, a lead-in, and the remedies with the smallest relative change first. */
function whyEmpty(model, result) {
  const { setting } = result,
    lowered = lowerEach(model, setting),
    cause = `No rules: ${causeOfEmpty(model, result)}.`;
  const kept = name => lowered[name][name] / setting[name];
  const remedies = ['sc', 'tc', 'ms', 'mt']
    .filter(name => lowered[name])
    .sort((a, b) => kept(b) - kept(a))
    .map(name => ({
      setting: lowered[name],
      text: `${name} = ${lowered[name][name]} gives ${plural(search(model, lowered[name]).rules.length, 'rule')}`,
    }));
  if (remedies.length > 0) return { cause, lead: 'With the others unchanged,', remedies };
  const nearest = model.source.count > 0 && model.target.count > 0 && lowerSeveral(model, setting);
  return nearest
    ? {
        cause,
        lead: "Within this explorer's range, lowering one threshold is not enough. Try",
        remedies: [{ setting: nearest, text: asArguments(nearest) }],
      }
    : { cause, lead: "No nearby setting in this explorer's range gives any.", remedies: [] };
}
