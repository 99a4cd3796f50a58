import type { PageClause, PageEntry, PageResult, PageTest } from '../page-data.js';
import { badge } from './bar.js';
import { counted, h, number, prose, type Child } from './dom.js';
import { testStanding, VIEWS } from './rows.js';
import { data, jumpTo } from './state.js';

type Failure = NonNullable<PageResult['failure']>;

/** The SDK's name, where there are several to tell apart. */
export function sdkName(sdk: number): string | undefined {
  return data.sdks.length > 1 ? data.sdks[sdk]!.name : undefined;
}

export function clauseDetails(clause: PageClause): Child {
  const tests = clause.tests.map((at) => {
    const { id, results } = data.tests[at]!;
    const causes = new Set(
      results.flatMap((r) => [r?.message, ...(r?.caveats ?? [])]).filter(Boolean),
    );
    return h(
      'li',
      {},
      h('a', jumpTo({ view: 'tests', q: id }), h('code', {}, id)),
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
      sourceLink(clause.source),
      clause.markers.map((marker) => h('span', { class: 'tag' }, marker)),
      hasSubPoints &&
        h('a', jumpTo({ view: 'tests', q: clause.id }), 'Tests of it and its sub-points'),
    ),
    tests.length > 0
      ? h('ul', { class: 'cited' }, tests)
      : h('p', { class: 'note' }, `No test cites this clause${hasSubPoints ? ' itself' : ''}.`),
  ];
}

export function testDetails({ id, title, source, points, results }: PageTest): Child {
  const clauses = points.map((q) => h('a', { class: 'tag', ...jumpTo({ view: 'clauses', q }) }, q));
  return [
    h('p', { class: 'clause' }, title),
    h(
      'p',
      { class: 'meta' },
      clauses,
      sourceLink(source),
      h('a', jumpTo({ view: 'tests', q: id }), 'Link to this test'),
    ),
    results.map((result, sdk) => result && resultDetails(result, sdkName(sdk))),
  ];
}

function resultDetails(result: PageResult, sdk: string | undefined): Child {
  const { message, checks, caveats, deviation, failure, rerun } = result;
  const summary = message || `${counted(checks, 'check')} held`;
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
    deviation &&
      h(
        'p',
        { class: 'deviation' },
        h('b', {}, `Listed as ${deviation.kind}. `),
        prose(deviation.reason),
      ),
    failure && [frame(failure), failure.notes.map(note), timeline(failure.wire)],
    rerun && [h('h4', {}, 'Run it again'), h('pre', { class: 'rerun' }, rerun)],
  );
}

function frame({ source, rows, label }: Failure): Child {
  const line = (gutter: string, ...code: Child[]): Child =>
    h('span', { class: 'line' }, h('span', { class: 'gutter' }, gutter), h('span', {}, code));
  const indent = ' '.repeat(rows.at(-1)?.before.length ?? 0);
  return h(
    'figure',
    { class: 'frame' },
    h('figcaption', {}, sourceLink(source)),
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

function timeline(wire: Failure['wire']): Child {
  const events = wire.map(({ atMs, direction, text }) =>
    h(
      'li',
      { class: direction },
      h('span', { class: 'time' }, `${number(Math.round(atMs))} ms`),
      h('span', { class: 'way' }, direction === 'out' ? 'sent →' : '← got'),
      h('code', {}, text),
    ),
  );
  return (
    events.length > 0 && [
      h('h4', {}, 'Wire traffic'),
      h('ol', { class: 'wire', tabindex: '0', 'aria-label': 'Wire traffic' }, events),
    ]
  );
}

function sourceLink(source: PageEntry['source']): Child {
  return source && h('a', { href: source.url }, source.label);
}
