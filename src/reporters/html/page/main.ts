import { counted, fill, h, number, type Child } from './dom.js';
import { count, filters, list, showList } from './list.js';
import { overview } from './overview.js';
import { picture } from './picture.js';
import { addressOf, currentState, data, NO_FILTER, type State } from './state.js';

const MAX_ALERTS = 3;

const summary = h('div', { class: 'overview' });
const tabs = h('nav', { class: 'tabs', 'aria-label': 'What to show' });
const areas = h('div', { class: 'card picture' });
const search = h('input', {
  type: 'search',
  'aria-label': 'Search by spec point or text',
  'aria-keyshortcuts': '/',
  placeholder: 'Search: RTN15, timeout…',
  spellcheck: 'false',
  autocapitalize: 'off',
});
const explorer = h(
  'section',
  { class: 'explorer', tabindex: '-1', 'aria-label': 'List' },
  h('div', { class: 'toolbar' }, search, filters),
  count,
  list,
);

function header(): HTMLElement {
  const subject = data.sdks.map(({ label }) => label).join(' · ') || 'Test coverage of the spec';
  const eyebrow = document.title;
  document.title = `${subject} · ${eyebrow}`;
  const twin = h('a', { href: `${data.kind}.md` }, 'Markdown version');
  return h(
    'header',
    {},
    h('p', { class: 'eyebrow' }, eyebrow),
    h('div', { class: 'headline' }, h('h1', {}, subject), data.kind === 'report' && verdict()),
    h(
      'p',
      { class: 'meta' },
      data.facts.map((fact) => h('span', {}, fact)),
      twin,
    ),
    alerts(),
  );
}

function verdict(): Child {
  const unexpected = data.tests.filter(({ results }) => results[0]?.unexpected).length;
  const errors = data.alerts.filter(({ severity }) => severity === 'error').length;
  const trouble =
    unexpected > 0
      ? counted(unexpected, 'unexpected result')
      : errors > 0 && counted(errors, 'error');
  return h('span', { class: `badge ${trouble ? 'bad' : 'good'}` }, trouble || 'Nothing unexpected');
}

function alerts(): Child {
  const all = data.alerts.map(({ severity, text }) =>
    h('p', { class: `alert ${severity === 'error' ? 'bad' : 'known'}` }, text),
  );
  const rest = all.splice(MAX_ALERTS);
  return [
    all,
    rest.length > 0 && h('details', {}, h('summary', {}, `${number(rest.length)} more`), rest),
  ];
}

function tabLinks({ view, sdk }: State): Child {
  const tab = (id: string, label: string, isCurrent: boolean, changes: Partial<State>): Child =>
    h('a', { id, href: addressOf(changes), 'aria-current': String(isCurrent) }, label);
  const views = (['tests', 'clauses'] as const).map((each) =>
    tab(each, each === 'tests' ? 'Tests by area' : 'Clauses by area', each === view, {
      ...NO_FILTER,
      view: each,
    }),
  );
  const sdks = data.sdks.map(({ name }, at) => tab(`sdk-${at}`, name, at === sdk, { sdk: at }));
  return [
    h('div', {}, data.kind === 'report' ? views : views.reverse()),
    sdks.length > 1 && h('div', {}, sdks),
  ];
}

function show(): void {
  const state = currentState();
  const focused = document.activeElement?.id;
  search.value = state.q;
  fill(summary, overview(state));
  fill(tabs, tabLinks(state));
  fill(areas, picture(state));
  showList(state);
  // The control that was just used has been drawn anew.
  if (focused) document.getElementById(focused)?.focus({ preventScroll: true });
}

function goToList(): void {
  explorer.focus({ preventScroll: true });
  explorer.scrollIntoView();
}

search.addEventListener('input', () => {
  history.replaceState(null, '', addressOf({ q: search.value }));
  fill(tabs, tabLinks(currentState()));
  showList(currentState());
});
addEventListener('popstate', show);
addEventListener('click', (event) => {
  const link = (event.target as Element).closest<HTMLAnchorElement>('a[href^="#"]');
  if (!link || event.ctrlKey || event.metaKey || event.shiftKey) return;
  event.preventDefault();
  history.pushState(null, '', link.getAttribute('href'));
  show();
  if (link.hasAttribute('data-jump')) goToList();
  else if (document.activeElement === document.body) search.focus({ preventScroll: true });
});
addEventListener('keydown', (event) => {
  if (event.key !== '/' || event.target === search) return;
  event.preventDefault();
  search.focus();
});

const skip = h('button', { class: 'skip', type: 'button' }, 'Skip to search');
skip.addEventListener('click', () => search.focus());
document.body.append(skip, header(), h('main', {}, summary, tabs, areas, explorer));
show();
const { q, status, area } = currentState();
if (q || status || area) goToList();
