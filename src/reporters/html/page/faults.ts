import type { Blame, PageResult, PageTest } from '../page-data.js';
import { badge } from './bar.js';
import { counted, h, number, prose, type Child } from './dom.js';
import { BLAME_TAGS, grouped, testStanding } from './rows.js';
import { data, jumpTo } from './state.js';
import { sdkTabs } from './tabs.js';

interface Fault {
  test: PageTest;
  result: PageResult;
}

const MAX_CAUSES = 5;
const UNTRIAGED = 'A failure that is not listed stands here, though its test may be what is wrong.';
const CARDS: Record<Blame, { title: string; empty: string }> = {
  sdk: { title: 'Faults of the SDK', empty: 'No test shows one.' },
  spec: { title: 'Faults of the spec', empty: 'No test is known to be wrong as it ran.' },
  list: { title: 'Upkeep of the deviation list', empty: '' },
};

/** What must be fixed, by who has to act. */
export function faults(sdk: number): Child {
  const all = data.tests.flatMap((test): Fault[] => {
    const result = test.results[sdk];
    return result ? [{ test, result }] : [];
  });
  const of = (blame: Blame): Fault[] => all.filter(({ result }) => result.blame === blame);
  const corrected = all.filter(({ result }) => result.corrected && result.status === 'passed');
  const blameless = all.filter(({ result }) => !result.blame && result.status !== 'passed');
  const corrections =
    corrected.length > 0 &&
    h(
      'p',
      { class: 'note' },
      h(
        'a',
        jumpTo({ view: 'tests', status: 'with corrections' }),
        counted(corrected.length, 'test'),
      ),
      prose(' passed with corrections. `uts-runner fix` writes those into the specs.'),
    );
  return h(
    'section',
    { class: 'faults' },
    h('div', { class: 'tabs' }, h('h2', {}, 'What to fix'), sdkTabs(sdk, 'faults')),
    h(
      'div',
      { class: 'columns' },
      card(
        'sdk',
        of('sdk'),
        of('sdk').some(({ result }) => !result.deviation) && h('p', { class: 'note' }, UNTRIAGED),
      ),
      h(
        'div',
        { class: 'stack' },
        card('spec', of('spec'), corrections),
        of('list').length > 0 && card('list', of('list')),
        others(blameless),
      ),
    ),
  );
}

function card(blame: Blame, own: Fault[], aside?: Child): Child {
  const { title, empty } = CARDS[blame];
  const news = own.filter(({ result }) => result.unexpected).length;
  const listed = own.filter(({ result }) => !result.unexpected && result.deviation).length;
  const tally = (count: number, tone: string, label: string): Child =>
    count > 0 && h('b', { class: `badge ${tone}` }, `${number(count)} ${label}`);
  const causes = grouped(own, causeOf)
    .map(([cause, same]) => ({ cause, same, isNew: same.some(({ result }) => result.unexpected) }))
    .sort((a, b) => Number(b.isNew) - Number(a.isNew) || b.same.length - a.same.length);
  const items = causes.slice(0, MAX_CAUSES).map(({ cause, same }) => {
    const { test, result } = same.find(({ result }) => result.unexpected) ?? same[0]!;
    const lines = [
      h('span', { class: 'why' }, prose(cause)),
      h('code', {}, test.id),
      h('span', { class: 'note' }, same.length > 1 && `+${number(same.length - 1)} alike`),
      badge(testStanding(result)),
    ];
    const filter =
      same.length > 1 ? { q: `"${cause.trim()}"`, status: BLAME_TAGS[blame] } : { q: test.id };
    return h('li', {}, h('a', jumpTo({ view: 'tests', ...filter }), lines));
  });
  const whole = `All ${counted(own.length, 'test')}, with ${counted(causes.length, 'cause')}`;
  return h(
    'section',
    { class: `card broken ${blame}` },
    h(
      'h3',
      {},
      title,
      tally(news, 'bad', 'unexpected'),
      tally(listed, 'known', 'listed'),
      tally(own.length - news - listed, 'open', 'with no verdict'),
    ),
    items.length > 0 ? h('ul', {}, items) : h('p', { class: 'note' }, empty),
    own.length > items.length &&
      h(
        'p',
        { class: 'more' },
        h('a', jumpTo({ view: 'tests', status: BLAME_TAGS[blame] }), whole),
      ),
    aside,
  );
}

function causeOf({ result: { unexpected, deviation, message } }: Fault): string {
  const isExplained = deviation && deviation.kind !== 'untriaged' && !unexpected;
  return isExplained ? deviation.reason : message;
}

/** What the SDK lacks or its language cannot express, and what the runner cannot do. */
function others(blameless: Fault[]): Child {
  const links = grouped(blameless, ({ result }) => result.deviation?.kind ?? result.status).map(
    ([kind, { length }]) => {
      const isStatus = kind === 'unsupported' || kind === 'skipped';
      const filter = isStatus ? { status: kind } : { status: 'listed', q: `kind:${kind}` };
      const label = isStatus ? kind : `listed as ${kind}`;
      return h('a', jumpTo({ view: 'tests', ...filter }), `${number(length)} ${label}`);
    },
  );
  return (
    links.length > 0 &&
    h(
      'section',
      { class: 'card broken' },
      h('h3', {}, 'No fault of either'),
      h('p', { class: 'more' }, links),
    )
  );
}
