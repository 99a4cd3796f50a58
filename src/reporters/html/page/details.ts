import type { PageClause, PageCorrection, PageResult, PageTest } from '../page-data.js';
import { badge } from './bar.js';
import { counted, duration, h, number, prose, type Child } from './dom.js';
import { sdkName, testStanding, VIEWS } from './rows.js';
import { testSource } from './source.js';
import { data, jumpTo } from './state.js';

type Failure = NonNullable<PageResult['failure']>;

const EVENT_LABELS: Record<string, string> = {
  out: 'sent →',
  in: '← got',
  held: '✓ held',
  failed: '✗ failed',
  log: 'SDK log',
  gap: '…',
};

export function clauseDetails(clause: PageClause): Child {
  const tests = clause.tests.map((at) => {
    const { id, origin, results } = data.tests[at]!;
    const causes = new Set(
      results.flatMap((r) => [r?.message, ...(r?.caveats ?? [])]).filter(Boolean),
    );
    return h(
      'li',
      {},
      h('a', jumpTo({ view: 'tests', q: id }), h('code', {}, id)),
      origin && h('span', { class: 'note' }, origin),
      results.map((result, sdk) => badge(testStanding(result), sdkName(sdk))),
      causes.size > 0 && h('span', { class: 'cause' }, [...causes].join('; ')),
    );
  });
  const hasSubPoints = VIEWS.clauses.rows.some(
    ({ entry: { id } }) =>
      id.startsWith(clause.id) && /^(\d\D|\D\d)/.test(id.slice(clause.id.length - 1)),
  );
  return [
    clause.text && h('p', { class: 'clause' }, prose(clause.text)),
    h(
      'p',
      { class: 'meta' },
      h('span', {}, clause.place),
      clause.markers.map((marker) => h('span', { class: 'tag' }, marker)),
      hasSubPoints &&
        h('a', jumpTo({ view: 'tests', q: clause.id }), 'Tests of it and its sub-points'),
    ),
    tests.length > 0
      ? h('ul', { class: 'cited' }, tests)
      : h('p', { class: 'note' }, `No test cites this clause${hasSubPoints ? ' itself' : ''}.`),
  ];
}

export function testDetails(test: PageTest): Child {
  const { id, title, place, origin, points, results, corrections } = test;
  const clauses = points.map((q) => h('a', { class: 'tag', ...jumpTo({ view: 'clauses', q }) }, q));
  return [
    h('p', { class: 'clause' }, title),
    h(
      'p',
      { class: 'meta' },
      clauses,
      h('span', {}, origin && `${origin}: `, place),
      h('a', jumpTo({ view: 'tests', q: id }), 'Link to this test'),
    ),
    results.map((result, sdk) => result && resultDetails(result, sdkName(sdk))),
    corrections.length > 0 && [
      h('h4', {}, 'Corrections'),
      h('ul', { class: 'corrections' }, corrections.map(correction)),
    ],
    testSource(test),
  ];
}

function resultDetails(result: PageResult, sdk: string | undefined): Child {
  const { message, checks, durationMs, caveats, warnings, deviation, failure, rerun } = result;
  const took = durationMs === undefined ? '' : ` in ${duration(durationMs)}`;
  const summary = message || `${counted(checks, 'check')} held${took}`;
  return h(
    'div',
    { class: 'result' },
    h(
      'p',
      { class: 'message' },
      badge(testStanding(result), sdk),
      ' ',
      [summary, ...caveats].join('; '),
    ),
    warnings.map((warning) => h('p', { class: 'alert bad' }, prose(warning))),
    deviation &&
      h(
        'p',
        { class: 'deviation' },
        h('b', {}, `Listed as ${deviation.kind}. `),
        prose(deviation.reason),
      ),
    failure && [frame(failure), failure.notes.map(note)],
    deviation &&
      deviation.pins.length > 0 && [
        h('h4', {}, 'Pinned failures'),
        h('pre', { class: 'diff' }, deviation.pins.join('\n')),
      ],
    timeline(result),
    rerun && [h('h4', {}, 'Run it again'), h('pre', { class: 'rerun' }, rerun)],
  );
}

function correction({ name, place, reason, code }: PageCorrection): Child {
  return h(
    'li',
    {},
    h('p', {}, h('b', {}, name), h('span', { class: 'note' }, ` ${place} `), prose(reason)),
    code && h('pre', { class: 'diff' }, code),
  );
}

function frame({ place, rows, label }: Failure): Child {
  const line = (gutter: string, ...code: Child[]): Child =>
    h('span', { class: 'line' }, h('span', { class: 'gutter' }, gutter), h('span', {}, code));
  const indent = ' '.repeat(rows.at(-1)?.before.length ?? 0);
  return h(
    'figure',
    { class: 'frame' },
    h('figcaption', {}, place),
    h(
      'pre',
      {},
      rows.map((row) => line(String(row.line), row.before, h('mark', {}, row.marked), row.after)),
      label && line('', indent, h('em', {}, `↑ ${label}`)),
    ),
  );
}

function note(text: string): Child {
  const tones: Record<string, string> = { '+': 'good', '-': 'bad' };
  const lines = text
    .split('\n')
    .map((line) => h('span', { class: tones[line.charAt(0)] }, `${line}\n`));
  return h('pre', { class: 'diff' }, lines);
}

function timeline({ events, isTraced }: PageResult): Child {
  const title = isTraced ? 'Trace' : 'Wire traffic';
  const items = events.map(({ atMs, kind, text, place, detail }) =>
    h(
      'li',
      { class: `event-${kind}` },
      h('span', { class: 'time' }, `${number(Math.round(atMs))} ms`),
      h('span', { class: 'way' }, EVENT_LABELS[kind] ?? kind),
      h(
        'code',
        {},
        text,
        place && h('small', {}, `  line ${place}`),
        detail && h('small', {}, `\n${detail}`),
      ),
    ),
  );
  return (
    items.length > 0 && [
      h('h4', {}, title),
      h('ol', { class: 'wire', tabindex: '0', 'aria-label': title }, items),
    ]
  );
}
