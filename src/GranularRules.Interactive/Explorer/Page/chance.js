// Links against expected links, the verdicts of the permutation test, and the two switches that show them.

function chanceOf(model, rearrange) {
  const { total, sourceLinks, targetLinks, passing, method } = model.test;
  const keyOf = ({ s, t }) => s * targetLinks.length + t;
  const roles = new Map((passing ?? []).map(([s, t, leads]) => [keyOf({ s, t }), leads ? 'finding' : 'echo']));
  const toggle = (name, words) => html('input', { type: 'checkbox', name, 'aria-label': words, change: rearrange });
  const labelled = box => html('label', {}, box, box.getAttribute('aria-label'));
  const byRatio = toggle('ratio', 'Colour by the ratio of links to expected links');
  const onlyPassing = toggle('passing', 'Only the pairs that pass the test (★ finding, • echo)');
  onlyPassing.disabled = !passing;
  const note = html('p.range');

  /** The links from a source granule into a target granule, from the corners of their trade-off curve. */
  function linksOf({ s, t }) {
    const steps = model.steps(s, t);
    return steps.reduce((sum, step, i) => sum + step.links * (step.matched - (steps[i - 1]?.matched ?? 0)), 0);
  }

  const expectedOf = ({ s, t }) => (total > 0 ? (sourceLinks[s] * targetLinks[t]) / total : 0);
  // Where nothing is expected, nothing is linked either, which is just as expected.
  const ratioOf = pair => (expectedOf(pair) > 0 ? linksOf(pair) / expectedOf(pair) : 1);

  /** Every candidate at a setting, rule or not, in the library's order. */
  function candidates({ sources, targets }) {
    const inOrder = list => [...list].sort((a, b) => a - b);
    const columns = inOrder(targets);
    return inOrder(sources).flatMap(s => columns.map(t => ({ s, t })));
  }

  return {
    node: html('div.chance', {}, labelled(byRatio), labelled(onlyPassing), note),
    ratioOf,
    byRatio: () => byRatio.checked,
    roleOf: pair => roles.get(keyOf(pair)),

    reset() {
      byRatio.checked = onlyPassing.checked = false;
    },

    /**
     * The pairs that the switches ask for, what to call them, and what to say of none. Neither the ratio nor the
     * test takes sc or tc, so with either switch on, a pair need not be a rule.
     */
    listing(result) {
      note.textContent = onlyPassing.checked || !passing ? method : '';
      const measured = pairs => pairs.map(({ s, t }) => measure(model, result.setting, s, t));
      if (onlyPassing.checked) {
        const pairs = measured(candidates(result).filter(pair => roles.has(keyOf(pair))));
        return { pairs, noun: 'passing pair', none: 'No pair passes at this ms and mt.' };
      }
      return byRatio.checked
        ? { pairs: measured(candidates(result)), noun: 'candidate', none: 'No candidates at this ms and mt.' }
        : { pairs: result.rules, noun: 'rule', none: 'No rules at this setting.' };
    },

    /** A pair's figures and verdict in a line. */
    describe(pair) {
      const expected = expectedOf(pair);
      const rounded = Number(expected.toFixed(expected < 10 ? 1 : 0));
      const figures = `${plural(linksOf(pair), 'link')} against ${whole(rounded)} expected`;
      const role = roles.get(keyOf(pair));
      return role ? `${figures}, ${role === 'echo' ? 'an echo' : 'a finding'}` : figures;
    },
  };
}
