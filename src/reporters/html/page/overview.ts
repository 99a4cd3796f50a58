import type { PageResult } from '../page-data.js';
import { badge, bar, percent, sharesOf, type Shares } from './bar.js';
import { counted, h, number, prose, type Child } from './dom.js';
import { grouped, hasResults, testStanding, VIEWS } from './rows.js';
import { data, jumpTo, type State } from './state.js';

const MAX_BROKEN = 5;

/** The headline figures, and beside them what is broken. */
export function overview({ sdk }: State): Child {
  const cards = data.kind === 'report' ? reportCards() : matrixCards();
  return [h('div', { class: 'scores' }, cards), hasResults && broken(sdk)];
}

function reportCards(): Child {
  const { good } = sharesOf(VIEWS.clauses, VIEWS.clauses.rows, 0);
  const ofAll = percent({ good, total: data.liveClauses });
  const scope = `That is ${ofAll} of the features specs' ${counted(data.liveClauses, 'live clause')}.`;
  return [
    card('Tests', 'tests', 0, 'tests passed'),
    data.clauses.length > 0 &&
      card(
        'Clauses that this run tests',
        'clauses',
        0,
        'clauses verified',
        data.liveClauses > 0 && scope,
      ),
  ];
}

function matrixCards(): Child {
  if (!hasResults) {
    return card(
      'Coverage',
      'clauses',
      0,
      'live clauses have a test',
      'Add --results to see what an SDK meets.',
    );
  }
  return [
    data.sdks.map(({ label }, sdk) =>
      card(
        data.sdks.length > 1 ? label : 'Spec',
        'clauses',
        sdk,
        'live clauses verified',
        ofTested(sdk),
      ),
    ),
    data.sdks.length === 1 && card('Tests', 'tests', 0, 'tests passed'),
  ];
}

/** An untested clause says nothing of the SDK, so the share of the tested ones stands beside. */
function ofTested(sdk: number): string {
  const rows = VIEWS.clauses.rows.filter(({ standings }) => standings[sdk]?.tone !== 'none');
  const shares = sharesOf(VIEWS.clauses, rows, sdk);
  return `That is ${percent(shares)} of the ${counted(shares.total, 'clause')} with a test.`;
}

function card(
  title: string,
  view: State['view'],
  sdk: number,
  claim: string,
  note?: string | false,
): Child {
  const shares = sharesOf(VIEWS[view], VIEWS[view].rows, sdk);
  return h(
    'section',
    { class: 'card score' },
    h('h2', {}, title),
    h(
      'p',
      { class: 'figure' },
      h('strong', {}, percent(shares)),
      ' ',
      h('span', {}, `${number(shares.good)} of ${number(shares.total)} ${claim}`),
    ),
    bar(shares),
    legend(shares, view, sdk),
    note && h('p', { class: 'note' }, note),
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

/** Unexpected results first, then the SDK's own known faults, then the other deviations. */
function broken(sdk: number): Child {
  const rank = ({ unexpected, status, deviation }: PageResult): number =>
    unexpected ? Number(status !== 'failed') : 2 + Number(deviation?.kind !== 'sdk');
  const faults = data.tests
    .flatMap((test) => {
      const result = test.results[sdk];
      return result && (result.unexpected || result.deviation) ? [{ test, result }] : [];
    })
    .sort((a, b) => rank(a.result) - rank(b.result));
  const unexpected = faults.filter(({ result }) => result.unexpected).length;
  const listed = faults.length - unexpected;
  const all = (count: number, status: string, noun: string): Child =>
    count > 0 && h('a', jumpTo({ view: 'tests', status }), counted(count, noun));

  const causes = grouped(
    faults,
    ({ result }) => (!result.unexpected && result.deviation?.reason) || result.message,
  );
  const items = causes.slice(0, MAX_BROKEN).map(([cause, same]) => {
    const { test, result } = same[0]!;
    const lines = [
      h('code', {}, test.id),
      h('span', { class: 'note' }, same.length > 1 && `+${number(same.length - 1)} alike`),
      badge(testStanding(result)),
      h('span', { class: 'cause' }, prose(cause)),
    ];
    return h('li', {}, h('a', jumpTo({ view: 'tests', q: test.id }), lines));
  });
  return h(
    'section',
    { class: 'card broken' },
    h(
      'h2',
      {},
      data.sdks.length > 1 ? `What is broken in ${data.sdks[sdk]!.name}` : 'What is broken',
    ),
    items.length > 0 ? h('ul', {}, items) : h('p', { class: 'empty' }, 'No test failed.'),
    h(
      'p',
      { class: 'more' },
      all(unexpected, 'unexpected', 'unexpected result'),
      all(listed, 'listed', 'listed deviation'),
    ),
  );
}
