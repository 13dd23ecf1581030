// The slider and number box of each threshold, and the line of C#.

/**
 * A slider's values. Confidences go by hundredths. Coverages go by round numbers that are close to even on a log
 * scale.
 */
function stopsOf(model, name) {
  if (name === 'sc' || name === 'tc') return [1e-6, ...Array.from({ length: 100 }, (_, i) => (i + 1) / 100)];
  const { floor } = sideOf(model, name),
    stops = [floor];
  for (let power = Math.floor(Math.log10(floor)); power < 0; power++) {
    for (let digits = 10; digits < 100; digits += digits < 30 ? 1 : digits < 50 ? 2 : 5)
      stops.push(Number(`${digits}e${power - 1}`));
  }
  return [...new Set([...stops, 1])].filter(value => value >= floor);
}

function meaningOf(model, name, value) {
  const { count, noun } = sideOf(model, name);
  if (name === 'ms' || name === 'mt') return `at least ${whole(leastCount(value, count))} of ${whole(count)} ${noun}`;
  const part = value * count <= 1 ? 'one' : `${Number((value * 100).toPrecision(6))}%`;
  return name === 'sc' ? `at least ${part} of those ${noun}` : `linked to ≥ ${part} of those ${noun}`;
}

function thresholdControl(model, name, stops, change) {
  const title = { ms: 'source coverage', mt: 'target coverage', sc: 'source confidence', tc: 'target confidence' }[
    name
  ];
  const area = svg('path.area'),
    kept = svg('path.kept'),
    hint = html('div.hint'),
    problem = html('div.problem', { role: 'alert' });
  let current;

  const slider = html('input', {
    type: 'range',
    min: 0,
    max: stops.length - 1,
    'aria-label': `${name}, least ${title}`,
    input: () => set(stops[slider.value]),
  });
  const box = html('input', {
    type: 'text',
    inputmode: 'decimal',
    spellcheck: 'false',
    autocomplete: 'off',
    role: 'spinbutton',
    name,
    'aria-label': `${name} as a number`,
    'aria-valuemin': name[0] === 'm' ? stops[0] : 0,
    'aria-valuemax': 1,
    title: 'Type 0.08, 8% or 2/25, and press Enter',
    input: () => complain(''),
    change: read,
    keydown: onKeys({ ArrowUp: 1, ArrowDown: -1 }, step =>
      set((step > 0 ? stops.find(stop => stop > current) : stops.findLast(stop => stop < current)) ?? current),
    ),
  });

  function complain(message) {
    problem.textContent = message;
    box.setAttribute('aria-invalid', message !== '');
  }

  function set(value) {
    box.value = value;
    complain('');
    change({ [name]: value });
  }

  function faultOf(value) {
    const isShare = value > 0 && value <= 1;
    if (isShare) return inRange(model, name, value) ? '' : `This explorer covers ${name} ≥ ${stops[0]}.`;
    const example = value > 1 && value <= 100 ? Number(value.toPrecision(6)) : 8;
    return `Type a share above 0 and up to 1, such as ${parseShare(`${example}%`)} or ${example}%.`;
  }

  // Text counts only at Enter, or when the box is left: on its way to 15 it reads 1, which is a threshold too.
  function read() {
    const value = parseShare(box.value),
      fault = faultOf(value);
    complain(fault && `${fault} Still at ${current}.`);
    if (!fault && value !== current) change({ [name]: value });
  }

  /** The rules at each stop as a small area chart, on a square-root scale so that a few rules still show. */
  function outline(counts, from) {
    const x = i => ((100 * i) / Math.max(1, stops.length - 1)).toFixed(1),
      most = Math.max(1, counts[0]);
    const points = Array.from(counts, (count, i) => `${x(i)},${(30 - 30 * Math.sqrt(count / most)).toFixed(1)}`);
    return `M${x(from)},30L${points.slice(from).join(' ')}V30Z`;
  }

  return {
    node: html(
      'div.control',
      {},
      html('label', {}, html('span', {}, html('b', {}, name), ` ${title}`), box),
      svg(
        'svg',
        { viewBox: '0 0 100 30', preserveAspectRatio: 'none', 'aria-hidden': 'true' },
        svg('title', {}, `The number of rules along ${name}`),
        area,
        kept,
      ),
      slider,
      problem,
      hint,
    ),

    show(value, counts) {
      if (parseShare(box.value) !== value) {
        box.value = value;
        complain('');
      }
      current = value;
      slider.value = Math.max(0, countUpTo(stops, value) - 1);
      hint.textContent = meaningOf(model, name, value);
      slider.setAttribute('aria-valuetext', `${value}, ${hint.textContent}`);
      box.setAttribute('aria-valuenow', value);
      area.setAttribute('d', outline(counts, 0));
      kept.setAttribute('d', outline(counts, Number(slider.value)));
    },
  };
}

function codeLine(model, reset) {
  const code = html('code');
  const copy = button(
    'button',
    'Copy',
    async () => {
      getSelection().selectAllChildren(code);
      try {
        await navigator.clipboard.writeText(code.textContent);
        copy.textContent = 'Copied';
      } catch {
        copy.textContent = 'Selected';
      }
    },
    { 'aria-live': 'polite' },
  );

  return {
    node: html('div.code', {}, code, copy, button('button', 'Reset', reset)),
    show(setting) {
      code.textContent = `var rules = ${model.variable}.Mine(${asArguments(setting)});`;
      copy.textContent = 'Copy';
    },
  };
}
