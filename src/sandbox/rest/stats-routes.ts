import { asList } from '../shape.js';
import { demand } from '../state/auth/identity.js';
import { asTree } from '../state/stats-names.js';
import { page, timeSpan } from './pagination.js';
import { authenticated, versionOf } from './route.js';

const SCHEMA = 'https://schemas.ably.com/json/app-stats-0.0.5.json';
const INTERVAL_ID = /^\d{4}-\d\d(-\d\d(:\d\d){0,2})?$/;

export const statsRoutes = authenticated({
  'GET /stats'(request) {
    const { app, identity, query } = request;
    demand(identity, 'stats');
    const { start, end } = timeSpan(inMilliseconds(query));
    const unit = query.get('unit') ?? query.get('by') ?? 'minute';
    return page(request, app.stats.intervals(unit, start, end), {
      key: ({ intervalId }) => intervalId,
      show: ({ entries, ...interval }) =>
        versionOf(request) < 3
          ? { ...asTree(entries), ...interval }
          : { ...interval, entries, schema: SCHEMA, appId: app.id },
      direction: 'backwards',
    });
  },

  'POST /stats'({ app, identity, body }) {
    demand(identity, 'stats');
    app.stats.addFixtures(asList(body));
    return { status: 201, body: {} };
  },
});

/** A bound may be an interval ID, such as `2026-03-01:10`. The span takes in all of that interval. */
function inMilliseconds(query: URLSearchParams): URLSearchParams {
  const bounds = new URLSearchParams(query);
  for (const name of ['start', 'end']) {
    const id = query.get(name) ?? '';
    if (!INTERVAL_ID.test(id)) continue;
    const parts = id.split(/\D/).map(Number);
    if (name === 'end') parts.push(parts.pop()! + 1);
    const [year = 0, month = 1, day = 1, hour = 0, minute = 0] = parts;
    const time = Date.UTC(year, month - 1, day, hour, minute);
    bounds.set(name, String(name === 'end' ? time - 1 : time));
  }
  return bounds;
}
