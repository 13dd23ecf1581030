// The heat map's two colour scales, and the heading and legend that say what it shows.
// Every colour is translucent, so it reads the same way on a light and on a dark page.

const noRuleShade = 'rgba(128, 136, 148, 0.9)';

/** One hue that grows more opaque from sc to the highest sconf shown. A pair below sc is off this scale, and grey. */
function confidenceScale(sc, rows) {
  const shades = Array.from({ length: 33 }, (_, i) => `rgba(30, 120, 220, ${(0.22 + (0.78 * i) / 32).toFixed(2)})`);
  const shade = level => shades[Math.round(32 * level)];
  const most = rows.reduce((highest, pair) => Math.max(highest, pair.sconf), sc);
  const levelOf = sconf => (most > sc ? clamp((sconf - sc) / (most - sc), 0, 1) : 1);
  return {
    name: 'sconf',
    ends: [roundDown(sc), roundDown(most)],
    ramp: [sc, most].map(levelOf).map(shade),
    covers: pair => pair.confident,
    shadeOf: pair => (pair.confident ? shade(levelOf(pair.sconf)) : noRuleShade),
  };
}

/** Grey for as many links as expected, turning fully blue at half as many and fully orange at twice as many. */
function ratioScale(chance) {
  function shade(ratio) {
    const level = clamp(Math.log2(ratio), -1, 1),
      full = level < 0 ? [30, 120, 220] : [230, 110, 20];
    // The hue lies over a faint grey, which tells a pair that is as expected from one that is not shown.
    const strength = Math.abs(level),
      grey = 0.2 * (1 - strength);
    const mixed = full.map(part => Math.round((part * strength + 150 * grey) / (strength + grey)));
    return `rgba(${mixed.join(', ')}, ${(strength + grey).toFixed(2)})`;
  }
  return {
    name: 'links / expected',
    ends: ['½', '2'],
    ramp: [0.5, 1, 2].map(shade),
    covers: () => true,
    shadeOf: pair => shade(chance.ratioOf(pair)),
  };
}

/** Such as "420 rules", or "The search keeps 12 of 80 passing pairs, with 3 rules among them". */
function headingOf({ pairs, noun }, rows) {
  const all = plural(pairs.length, noun);
  const shown = rows.length === pairs.length ? all : `The search keeps ${whole(rows.length)} of ${all}`;
  if (noun === 'rule' || rows.length === 0) return shown;
  return `${shown}, with ${plural(rows.filter(pair => pair.confident).length, 'rule')} among them`;
}

/** A key for each kind of cell that is on the map, and for no other. */
function legendOf({ name, ends, ramp, covers }, rows) {
  const bar = html('i', { style: `background: linear-gradient(90deg, ${ramp.join(', ')})` });
  return [
    rows.some(covers) && html('span.scale', {}, `${name} ${ends[0]} `, bar, `${ends[1]}`),
    rows.some(pair => !pair.confident) && html('span.small', {}, html('i'), 'small: not a rule'),
  ].filter(Boolean);
}
