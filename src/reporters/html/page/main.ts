import { counted, fill, h, type Child } from './dom.js';
import { count, filters, list, showList } from './list.js';
import { overview } from './overview.js';
import { picture } from './picture.js';
import { addressOf, currentState, data, isFiltered } from './state.js';
import { sdkTabs, viewTabs } from './tabs.js';

const MAX_ALERTS = 3;

const summary = h('div', { class: 'overview' });
const tabs = h('nav', { class: 'tabs', 'aria-label': 'What to show' });
const areas = h('div', { class: 'card picture' });
const search = h('input', {
  type: 'search',
  'aria-label': 'Search by spec point or text',
  'aria-keyshortcuts': '/',
  placeholder: 'Search by spec point, ID or text',
  spellcheck: 'false',
  autocapitalize: 'off',
});
const explorer = h(
  'section',
  { class: 'explorer', tabindex: '-1', 'aria-label': 'List' },
  filters,
  count,
  list,
);

function header(): HTMLElement {
  const names = data.sdks.map(({ name, label }) => (data.sdks.length > 1 ? name : label));
  const subject = names.join(' · ') || 'Test coverage of the spec';
  const eyebrow = document.title;
  document.title = `${subject} · ${eyebrow}`;
  const { headline } = data;
  const verdict =
    headline && h('span', { class: `badge ${headline.isGood ? 'good' : 'bad'}` }, headline.text);
  const twin = h('a', { href: `${data.kind}.md` }, 'Markdown version');
  return h(
    'header',
    {},
    h('p', { class: 'eyebrow' }, eyebrow),
    h('div', { class: 'headline' }, h('h1', {}, subject), verdict),
    h(
      'p',
      { class: 'meta' },
      data.facts.map((fact) => h('span', {}, fact)),
      twin,
    ),
    alerts(),
  );
}

/** Warnings stay folded, so that they do not push the search and the faults down. */
function alerts(): Child {
  const of = (severity: string, tone: string): HTMLElement[] =>
    data.alerts
      .filter((alert) => alert.severity === severity)
      .map(({ text }) => h('p', { class: `alert ${tone}` }, text));
  const folded = (rest: HTMLElement[], noun: string): Child =>
    rest.length > 0 &&
    h('details', {}, h('summary', { class: 'note' }, counted(rest.length, noun)), rest);
  const errors = of('error', 'bad');
  return [
    errors.slice(0, MAX_ALERTS),
    folded(errors.slice(MAX_ALERTS), 'more error'),
    folded(of('warning', 'known'), 'warning'),
  ];
}

function show(): void {
  const state = currentState();
  const focused = document.activeElement?.id;
  if (search.value !== state.q) search.value = state.q;
  // A search or a filter puts its results right under the search box.
  fill(summary, !isFiltered(state) && overview(state));
  fill(tabs, viewTabs(state), sdkTabs(state.sdk, 'sdk'));
  fill(areas, !isFiltered(state) && picture(state));
  showList(state);
  // The control that was just used has been drawn anew.
  if (focused) document.getElementById(focused)?.focus({ preventScroll: true });
}

function goToList(): void {
  explorer.focus({ preventScroll: true });
  scrollTo(0, 0);
}

search.addEventListener('input', () => {
  history.replaceState(null, '', addressOf({ q: search.value }));
  show();
  scrollTo(0, 0);
});
addEventListener('popstate', show);
addEventListener('click', (event) => {
  const link = (event.target as Element).closest<HTMLAnchorElement>('a[href^="#"]');
  if (!link || event.ctrlKey || event.metaKey || event.shiftKey) return;
  event.preventDefault();
  const wasFiltered = isFiltered(currentState());
  history.pushState(null, '', link.getAttribute('href'));
  show();
  if (wasFiltered !== isFiltered(currentState())) scrollTo(0, 0);
  if (link.hasAttribute('data-jump')) goToList();
  else if (document.activeElement === document.body) search.focus({ preventScroll: true });
});
addEventListener('keydown', (event) => {
  if (event.key !== '/' || event.target === search) return;
  event.preventDefault();
  search.focus();
});

const toolbar = h('div', { class: 'toolbar', role: 'search' }, search);
document.body.append(header(), h('main', {}, toolbar, summary, tabs, areas, explorer));
show();
