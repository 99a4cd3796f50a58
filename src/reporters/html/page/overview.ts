import { bar, percent, sharesOf, type Shares } from './bar.js';
import { counted, duration, h, number, type Child } from './dom.js';
import { faults } from './faults.js';
import { hasResults, VIEWS } from './rows.js';
import { data, jumpTo, type State } from './state.js';

const MAX_SLOWEST = 4;

/** A report leads with what must be fixed, and a matrix with its figures. */
export function overview({ sdk }: State): Child {
  const scores = (...cards: Child[]): Child => h('div', { class: 'scores' }, cards);
  if (data.kind === 'report') {
    const clauses = data.totals.tested > 0 && verifiedCard('Clauses', 0);
    return [faults(0), scores(testsCard(), clauses, slowest())];
  }
  const ofSdks = data.sdks.map(({ label }, at) => verifiedCard(label, at));
  return [
    data.sdks.length > 1
      ? [scores(ofSdks), scores(coverageCard(), sourcesCard())]
      : scores(ofSdks, coverageCard(), sourcesCard()),
    hasResults && faults(sdk),
  ];
}

function testsCard(): Child {
  const shares = sharesOf(VIEWS.tests, VIEWS.tests.rows, 0);
  const claim = `${number(shares.good)} of ${number(shares.total)} tests passed`;
  return card('Tests', percent(shares), claim, bar(shares), legend(shares, 'tests', 0));
}

/** A clause with no test says nothing of the SDK, so it is no part of this figure. */
function verifiedCard(title: string, sdk: number): Child {
  const { verified, failing, failingWithoutTest } = data.sdks[sdk]!;
  const { tested, live } = data.totals;
  const judged = VIEWS.clauses.rows.filter(({ standings }) => standings[sdk]?.tone !== 'none');
  const shares = sharesOf(VIEWS.clauses, judged, sdk);
  const below = `, ${number(failingWithoutTest)} of them with no test but a failing sub-point`;
  const notes = [
    failing > 0 && `${number(failing)} failing${failingWithoutTest > 0 ? below : ''}. `,
    data.kind === 'report' && live > 0 && `This run has no test for ${number(live - tested)} more.`,
  ];
  return card(
    title,
    percent({ good: verified, total: tested }),
    `${number(verified)} verified, of the ${counted(tested, 'clause')} with a test`,
    bar(shares),
    legend(shares, 'clauses', sdk),
    h('p', { class: 'note' }, notes),
  );
}

function coverageCard(): Child {
  const { live, tested } = data.totals;
  const parts: Shares['parts'] = [
    { tone: 'open', label: 'have a test', status: 'tested', count: tested },
    { tone: 'none', label: 'have no test', status: 'no test', count: live - tested },
  ];
  const shares = { total: live, good: tested, parts: parts.filter(({ count }) => count > 0) };
  return card(
    'Has no test',
    number(live - tested),
    `of ${counted(live, 'live clause')}; ${percent(shares)} have one`,
    bar(shares),
    legend(shares, 'clauses', 0),
    !hasResults && h('p', { class: 'note' }, 'Add --results to see what an SDK meets.'),
  );
}

function sourcesCard(): Child {
  const { sources, sdks, totals, tests } = data;
  const together = {
    source: '',
    tests: tests.length,
    tested: totals.tested,
    verified: sdks.map((each) => each.verified),
  };
  const rows = [...sources, together].map(({ source, tests, tested, verified }) =>
    h(
      'tr',
      {},
      h('th', { scope: 'row' }, source ? `${source} alone` : 'together'),
      [tests, tested, ...verified].map((count) => h('td', {}, number(count))),
    ),
  );
  const columns = ['', 'Tests', 'Clauses tested', ...sdks.map(({ name }) => `Verified on ${name}`)];
  const head = h(
    'tr',
    {},
    columns.map((column) => h('th', { scope: 'col' }, column)),
  );
  return (
    sources.length > 0 &&
    h('section', { class: 'card sources' }, h('h2', {}, 'By source'), h('table', {}, head, rows))
  );
}

function slowest(): Child {
  const timed = data.tests.map(({ id, results }) => ({ id, ms: results[0]?.durationMs ?? 0 }));
  const items = timed
    .sort((a, b) => b.ms - a.ms)
    .slice(0, MAX_SLOWEST)
    .map(({ id, ms }) =>
      h(
        'li',
        {},
        h('a', jumpTo({ view: 'tests', q: id }), h('code', {}, id)),
        h('span', { class: 'note' }, duration(ms)),
      ),
    );
  return (
    timed.length > MAX_SLOWEST &&
    h('section', { class: 'card slowest' }, h('h2', {}, 'Slowest tests'), h('ul', {}, items))
  );
}

function card(title: string, figure: string, claim: string, ...rest: Child[]): Child {
  return h(
    'section',
    { class: 'card score' },
    h('h2', {}, title),
    h('p', { class: 'figure' }, h('strong', {}, figure), ' ', h('span', {}, claim)),
    rest,
  );
}

function legend({ parts }: Shares, view: State['view'], sdk: number): Child {
  const items = parts.map(({ tone, label, status, count }) =>
    h(
      'a',
      { class: tone, ...jumpTo({ view, sdk, status }) },
      h('b', {}, number(count)),
      ` ${label}`,
    ),
  );
  return h('p', { class: 'legend' }, items);
}
