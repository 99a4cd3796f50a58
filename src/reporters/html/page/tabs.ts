import { h, type Child } from './dom.js';
import { addressOf, data, type State } from './state.js';

export function viewTabs({ view }: State): Child {
  const tabs = (['tests', 'clauses'] as const).map((each) =>
    tab(each, each === 'tests' ? 'Tests' : 'Clauses', each === view, {
      view: each,
      status: '',
      area: '',
    }),
  );
  return h('div', {}, data.kind === 'report' ? tabs : tabs.reverse());
}

/** They can stand twice on a page, so each set has its own `prefix` for IDs. */
export function sdkTabs(sdk: number, prefix: string): Child {
  const tabs = data.sdks.map(({ name }, at) =>
    tab(`${prefix}-${at}`, name, at === sdk, { sdk: at }),
  );
  return tabs.length > 1 && h('div', {}, tabs);
}

function tab(id: string, label: string, isCurrent: boolean, changes: Partial<State>): Child {
  return h('a', { id, href: addressOf(changes), 'aria-current': String(isCurrent) }, label);
}
