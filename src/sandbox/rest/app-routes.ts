import { App, AppSetup } from '../state/app.js';
import { demand, type Key } from '../state/auth/identity.js';
import { ServiceError } from '../errors.js';
import { LIMITS } from '../limits.js';
import { asList, dictionary, parse } from '../shape.js';
import { page, timeSpan } from './pagination.js';
import { authenticated, NO_CONTENT, type Routes } from './route.js';

export const appRoutes: Routes = {
  'GET /time': ({ platform }) => ({ body: [platform.now()] }),
  'GET /is-the-internet-up.txt': () => ({ text: 'yes\n' }),

  'POST /apps'({ apps, platform, body }) {
    if (apps.size >= LIMITS.apps) {
      throw new ServiceError(40115, `the sandbox may have ${LIMITS.apps} apps`);
    }
    const given = parse(dictionary, body ?? {}, 'app');
    const app = new App(parse(AppSetup, given.post_apps ?? given, 'app'), platform);
    apps.set(app.id, app);
    const { namespaces, channels } = app.setup;
    const keys = app.keys.map(showKey);
    return { status: 201, body: { appId: app.id, keys, namespaces, channels } };
  },

  ...authenticated({
    'DELETE /apps/*'({ apps, app, identity, args: [appId] }) {
      if (appId !== app.id || identity.token) {
        throw new ServiceError(40101, 'deleting an app needs one of its keys');
      }
      apps.delete(app.id);
      app.delete();
      return NO_CONTENT;
    },

    'GET /stats'(request) {
      const { app, identity, query } = request;
      demand(identity, 'stats');
      const { start, end } = timeSpan(query);
      return page(request, app.stats.intervals(query.get('unit') ?? 'minute', start, end), {
        key: ({ intervalId }) => intervalId,
        show: (interval) => ({ ...interval, appId: app.id }),
        direction: 'backwards',
      });
    },

    'POST /stats'({ app, identity, body }) {
      demand(identity, 'stats');
      app.stats.addFixtures(asList(body));
      return { status: 201, body: {} };
    },
  }),
};

function showKey({ id, name, secret, capability, revocableTokens }: Key) {
  return {
    id,
    value: secret,
    keyName: name,
    keySecret: secret,
    keyStr: `${name}:${secret}`,
    capability: capability.toString(),
    revocableTokens,
  };
}
