import type { PageData } from '../page-data.js';

export const data = JSON.parse(document.getElementById('data')!.textContent) as PageData;

/** All that the reader can choose. It lives in the URL's fragment, which works from a file too. */
export interface State {
  view: 'tests' | 'clauses';
  sdk: number;
  q: string;
  status: string;
  area: string;
}

const HOME_VIEW = data.kind === 'report' ? 'tests' : 'clauses';
export const NO_FILTER = { q: '', status: '', area: '' };

export function isFiltered({ q, status, area }: State): boolean {
  return Boolean(q.trim() || status || area);
}

export function currentState(): State {
  const fields = new URLSearchParams(location.hash.slice(1));
  const view = fields.get('view');
  return {
    view: view === 'tests' || view === 'clauses' ? view : HOME_VIEW,
    sdk: Math.max(
      0,
      data.sdks.findIndex(({ name }) => name === fields.get('sdk')),
    ),
    q: fields.get('q') ?? '',
    status: fields.get('status') ?? '',
    area: fields.get('area') ?? '',
  };
}

/** The address of the current state with these changes. */
export function addressOf(changes: Partial<State>): string {
  const { view, sdk, ...filters } = { ...currentState(), ...changes };
  const fields = {
    view: view === HOME_VIEW ? '' : view,
    sdk: sdk === 0 ? '' : data.sdks[sdk]!.name,
    ...filters,
  };
  return `#${new URLSearchParams(Object.entries(fields).filter(([, value]) => value))}`;
}

/** The attributes of a link that shows the list with these filters alone. */
export function jumpTo(changes: Partial<State>): Record<string, string> {
  return { href: addressOf({ ...NO_FILTER, ...changes }), 'data-jump': '' };
}
