import { badge } from './bar.js';
import { clauseDetails, testDetails } from './details.js';
import { counted, duration, fill, h, number, prose, type Child } from './dom.js';
import { areaKey, hasResults, sdkName, searchFor, VIEWS, type Row } from './rows.js';
import { addressOf, data, NO_FILTER, type State } from './state.js';

/** Drawing thousands of rows on each key press would make typing lag. */
const PAGE_SIZE = 100;
const MAX_INDENT = 4;

export const filters = h('div', {
  class: 'chips',
  role: 'group',
  'aria-label': 'Filter by status',
});
export const count = h('p', { class: 'shown', role: 'status' });
export const list = h('div', { class: 'list' });

export function showList(state: State): void {
  const { sdk, q, status, area } = state;
  const view = VIEWS[state.view];
  const matches = searchFor(q);
  const found = view.rows.filter((row) => (!area || areaKey(row.entry) === area) && matches(row));
  // Retired clauses are noise until somebody asks for them.
  const withStatus = (wanted: string): Row[] =>
    found.filter(({ standings }) =>
      wanted ? standings[sdk]!.tags.includes(wanted) : q || standings[sdk]!.tone,
    );
  const rows = withStatus(status);

  const chips = [...new Set(['', ...view.statuses, status])].map((each) => {
    const { length } = withStatus(each);
    const href = addressOf({ status: each === status ? '' : each });
    const attributes = {
      id: `status-${each.replaceAll(' ', '-')}`,
      href,
      'aria-current': String(each === status),
    };
    return (
      (length > 0 || each === status || !each) &&
      h('a', attributes, `${each || 'all'} `, h('b', {}, number(length)))
    );
  });
  fill(filters, chips);
  fill(
    count,
    counted(rows.length, view.noun),
    area && ` in ${area}`,
    (q || status || area) && [' · ', h('a', { href: addressOf(NO_FILTER) }, 'Clear filters')],
  );
  fill(list, rows.length === 0 && h('p', { class: 'empty' }, `No ${view.noun} matches.`));
  addPage(rows, 0, q.trim().toLowerCase());
}

function addPage(rows: Row[], from: number, asked: string): void {
  const to = Math.min(rows.length, from + PAGE_SIZE);
  for (let at = from; at < to; at++) {
    const { entry } = rows[at]!;
    if (at === 0 || areaKey(rows[at - 1]!.entry) !== areaKey(entry)) {
      list.append(h('h3', {}, entry.area, ' ', h('span', {}, entry.group)));
    }
    list.append(rowElement(rows[at]!, rows.length === 1 || entry.id.toLowerCase() === asked));
  }
  if (to === rows.length) return;
  const more = h('button', { type: 'button' }, `Show more (${number(rows.length - to)} left)`);
  more.addEventListener('click', () => {
    more.remove();
    addPage(rows, to, asked);
    list.querySelectorAll('summary')[to]?.focus();
  });
  list.append(more);
}

/** How long a test took, or which sources verify a clause. */
function aside(entry: Row['entry']): string {
  if ('title' in entry) {
    const ms = entry.results[0]?.durationMs;
    return ms === undefined ? '' : duration(ms);
  }
  const sources = new Set(entry.standings.flatMap(({ verifiedBy = [] }) => verifiedBy));
  return data.sources.length > 0 ? [...sources].join(' + ') : '';
}

function rowElement({ entry, standings }: Row, open: boolean): HTMLElement {
  const isTest = 'title' in entry;
  const details = (): Child => (isTest ? testDetails(entry) : clauseDetails(entry));
  const isSameForAll = !isTest && standings.every(({ tone }) => !tone || tone === 'none');
  const badges = isSameForAll
    ? badge(standings[0]!)
    : (hasResults || !isTest) && standings.map((standing, sdk) => badge(standing, sdkName(sdk)));
  const body = h('div', { class: 'body' }, open && details());
  const element = h(
    'details',
    { class: isTest ? 'row test' : 'row', open: open ? '' : undefined },
    h(
      'summary',
      { style: isTest ? undefined : `--depth:${Math.min(entry.depth, MAX_INDENT)}` },
      h('code', { class: 'id' }, entry.id),
      h('span', { class: 'title' }, isTest ? entry.title : prose(entry.text)),
      h('span', { class: 'note' }, aside(entry)),
      h('span', { class: data.sdks.length > 1 ? 'badges several' : 'badges' }, badges),
    ),
    body,
  );
  element.addEventListener('toggle', () => body.hasChildNodes() || fill(body, details()));
  return element;
}
