import { bar, percent, sharesOf, type Shares } from './bar.js';
import { h, number, type Child } from './dom.js';
import { areaKey, grouped, hasResults, VIEWS, type Row } from './rows.js';
import { data, jumpTo, type State } from './state.js';

/** A bar for each area. Each is a link to its rows. */
export function picture({ view: name, sdk, area: chosen }: State): Child {
  const view = VIEWS[name];
  const rows = view.rows.filter(({ standings }) => standings[sdk]?.tone);
  const hasFigures = hasResults || name === 'clauses';
  const groups = grouped(rows, ({ entry }) => entry.group).sort(
    ([, a], [, b]) => b.length - a.length,
  );
  return groups.map(([group, ofGroup]) => {
    const whole = sharesOf(view, ofGroup, sdk);
    // Clauses keep the order of their spec, which its readers know.
    const ordered = grouped(ofGroup, ({ entry }) => areaKey(entry)).sort(([a], [b]) =>
      name === 'tests' ? a.localeCompare(b) : 0,
    );
    const areas = ordered.map(([area, ofArea]) => {
      const shares = sharesOf(view, ofArea, sdk);
      const label = ofArea[0]!.entry.area;
      return h(
        'a',
        { class: 'area', 'aria-current': String(area === chosen), ...jumpTo({ area }) },
        h('span', {}, label),
        h(
          'span',
          { class: 'count' },
          hasFigures && `${number(shares.good)}/`,
          number(shares.total),
        ),
        bar(shares),
      );
    });
    const figure = name === 'tests' ? passes(whole) : verified(whole, ofGroup);
    return h(
      'section',
      {},
      h('h3', {}, group, ' ', hasFigures && h('span', {}, figure)),
      h('div', { class: `areas ${name}` }, areas),
    );
  });
}

function passes(whole: Shares): string {
  return `${percent(whole)} passed · ${number(whole.good)} of ${number(whole.total)}`;
}

function verified({ good, total }: Shares, rows: Row[]): string {
  const tested = rows.filter(({ entry }) => 'tested' in entry && entry.tested).length;
  const parts = [
    hasResults && tested > 0 && `${number(good)} verified`,
    `${number(tested)} with a test`,
    data.kind === 'matrix' && `${number(total - tested)} with none`,
  ];
  return parts.filter(Boolean).join(' · ');
}
