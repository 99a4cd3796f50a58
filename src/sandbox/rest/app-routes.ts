import { App, AppSetup } from '../state/app.js';
import type { Key } from '../state/auth/identity.js';
import { ServiceError } from '../errors.js';
import { LIMITS } from '../limits.js';
import { dictionary, parse } from '../shape.js';
import { authenticated, NO_CONTENT, type OpenRequest, type Routes } from './route.js';

export const appRoutes: Routes = {
  'GET /time': ({ platform }) => ({ body: [platform.now()] }),
  'GET /is-the-internet-up.txt': () => ({ text: 'yes\n' }),

  'POST /apps'({ apps, platform, headers, body }) {
    if (apps.size >= LIMITS.apps) {
      throw new ServiceError(40115, `the sandbox may have ${LIMITS.apps} apps`);
    }
    const given = parse(dictionary, body ?? {}, 'app');
    const app = new App(parse(AppSetup, given.post_apps ?? given, 'app'), platform);
    apps.set(app.id, app);
    const { namespaces, channels } = app.setup;
    const keys = app.keys.map(showKey);
    return {
      status: 201,
      body: { appId: app.id, keys, namespaces, channels, ...addressIn(headers) },
    };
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
  }),
};

/** The client options that lead here, as the caller came. An SDK's native suite reads them. */
function addressIn({ host = '', 'x-forwarded-proto': scheme }: OpenRequest['headers']) {
  const tls = scheme === 'https';
  const [, endpoint, port] = /^(.*?)(?::(\d+))?$/.exec(host) ?? [];
  return { endpoint, port: Number(port ?? (tls ? 443 : 80)), tls };
}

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
