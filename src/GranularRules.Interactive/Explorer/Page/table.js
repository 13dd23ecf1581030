// The rule table: searched, sorted and shown a page at a time.

const rowsPerPage = 8;

/** The rules whose text holds every word of a query, in any letter case. */
function matching(model, rules, query) {
  for (const word of query
    .toLowerCase()
    .split(/\s+/)
    .filter(word => word && !['&', '⇒', '=>'].includes(word))) {
    const [inSource, inTarget] = [model.source, model.target].map(side =>
      side.texts.map(text => text.toLowerCase().includes(word)),
    );
    rules = rules.filter(rule => inSource[rule.s] || inTarget[rule.t]);
  }
  return rules;
}

function tableColumns({ source, target }, chance) {
  const collator = new Intl.Collator('en', { numeric: true });
  const textColumn = (title, { texts }, index) => {
    const rank = [];
    texts
      .map((_, i) => i)
      .sort((a, b) => collator.compare(texts[a], texts[b]))
      .forEach((i, place) => (rank[i] = place));
    return { title, key: rule => rank[rule[index]], text: rule => texts[rule[index]] };
  };
  const shareColumn = (title, part, total, at) => ({
    title,
    at,
    isNumber: true,
    key: rule => part(rule) / total(rule),
    text: rule => share(part(rule), total(rule)),
  });
  const sourceSize = rule => source.sizes[rule.s],
    targetSize = rule => target.sizes[rule.t];
  return [
    textColumn('Source', source, 's'),
    textColumn('Target', target, 't'),
    shareColumn('scov', sourceSize, () => source.count),
    shareColumn('tcov', targetSize, () => target.count),
    shareColumn('sconf', rule => rule.matched, sourceSize, 'tc'),
    shareColumn('tconf', rule => rule.k, targetSize, 'sc'),
    {
      title: 'ratio',
      isNumber: true,
      key: chance.ratioOf,
      text: rule => `${{ finding: '★ ', echo: '• ' }[chance.roleOf(rule)] ?? ''}${chance.ratioOf(rule).toFixed(2)}`,
    },
  ];
}

function ruleTable(model, chance, actions) {
  const columns = tableColumns(model, chance),
    body = html('tbody'),
    place = html('span.place'),
    nothing = html('p.nothing');
  let sortedBy = columns[4],
    descending = true,
    rows = [],
    page = 0,
    selected;

  const query = html('input', {
    type: 'search',
    placeholder: 'Search the rules',
    'aria-label': 'Search the rules',
    spellcheck: 'false',
    input: actions.rearrange,
  });
  const turn = (label, name, step) => button('button', label, () => draw(page + step), { 'aria-label': name });
  const back = turn('‹', 'Previous page', -1),
    forward = turn('›', 'Next page', 1);
  for (const column of columns) {
    column.note = html('small');
    column.head = html(
      column.isNumber ? 'th.number' : 'th',
      { scope: 'col' },
      button('sort', [html('span', {}, column.title), column.note], () => {
        descending = column === sortedBy ? !descending : Boolean(column.isNumber);
        sortedBy = column;
        actions.rearrange();
      }),
    );
  }

  function choose(index) {
    actions.select(rows[clamp(index, 0, rows.length - 1)]);
    body.querySelector('[aria-selected=true]').focus({ preventScroll: true });
  }

  function row(rule, index, isTabStop) {
    const steps = {
      ArrowDown: 1,
      ArrowUp: -1,
      PageDown: rowsPerPage,
      PageUp: -rowsPerPage,
      Home: -Infinity,
      End: Infinity,
      Enter: 0,
      ' ': 0,
    };
    return html(
      'tr',
      {
        tabindex: isTabStop ? 0 : -1,
        'aria-selected': sameRule(rule, selected),
        'data-rule': rule.confident,
        click: () => choose(index),
        keydown: onKeys(steps, step => choose(index + step)),
      },
      columns.map(column => {
        if (!column.isNumber) return html('td', {}, column.text(rule));
        return html(
          'td.number',
          {},
          column.text(rule),
          column.at && html('i.bar', { style: `--gx-share: ${column.key(rule)}` }),
        );
      }),
    );
  }

  function draw(wanted) {
    const last = Math.max(0, Math.ceil(rows.length / rowsPerPage) - 1);
    page = clamp(wanted, 0, last);
    const first = page * rowsPerPage,
      shown = rows.slice(first, first + rowsPerPage);
    const tabStop = Math.max(
      0,
      shown.findIndex(rule => sameRule(rule, selected)),
    );
    body.replaceChildren(...shown.map((rule, i) => row(rule, first + i, i === tabStop)));
    place.textContent =
      rows.length === 0 ? '' : `${whole(first + 1)}–${whole(first + shown.length)} of ${whole(rows.length)}`;
    // A disabled button would drop the keyboard's focus.
    back.setAttribute('aria-disabled', page === 0);
    forward.setAttribute('aria-disabled', page === last);
  }

  return {
    node: html(
      'div.rules',
      {},
      html('div.tools', {}, query, place, back, forward),
      html(
        'div.rows',
        {},
        html(
          'table',
          { role: 'grid', 'aria-label': 'Rules' },
          html(
            'thead',
            {},
            html(
              'tr',
              {},
              columns.map(column => column.head),
            ),
          ),
          body,
        ),
        nothing,
      ),
    ),

    reset() {
      query.value = '';
      [sortedBy, descending] = [columns[4], true];
    },

    /** Searches and sorts a listing, and returns the rows. Ties keep the library's order. */
    arrange({ pairs, noun, none }, setting) {
      const found = matching(model, pairs, query.value),
        keys = Float64Array.from(found.map(sortedBy.key)),
        sign = descending ? -1 : 1;
      rows = found
        .map((_, i) => i)
        .sort((a, b) => sign * (keys[a] - keys[b]))
        .map(i => found[i]);
      const whyNothing = pairs.length > 0 ? `No ${noun} holds every word of the search.` : none;
      nothing.textContent = rows.length > 0 ? '' : whyNothing;
      for (const column of columns) {
        column.head.setAttribute('aria-sort', column !== sortedBy ? 'none' : descending ? 'descending' : 'ascending');
        column.note.textContent = column.at ? ` at ${column.at} = ${Number(setting[column.at].toPrecision(6))}` : '';
      }
      page = 0;
      return rows;
    },

    /** Marks a rule, and turns to its page if asked. */
    show(rule, follow) {
      selected = rule;
      const index = follow ? rows.findIndex(row => sameRule(row, rule)) : -1;
      draw(index < 0 ? page : Math.floor(index / rowsPerPage));
    },
  };
}
