import * as z from 'zod';
import { sleep } from '../../../mocks/platform/platform.js';
import { findKey } from '../state/authenticate.js';
import { ServiceError } from '../errors.js';
import { LIMITS } from '../limits.js';
import { REAUTH_MARGIN } from '../state/auth/tokens.js';
import { dictionary, integer, optional, parse } from '../shape.js';
import { batchReply, runBatch } from './batch.js';
import { authenticated, type Routes } from './route.js';

const Revocation = z.object({
  targets: z.array(z.string()),
  issuedBefore: integer,
  allowReauthMargin: optional(z.boolean()),
});

export const tokenRoutes: Routes = {
  'POST /keys/*/requestToken'({ apps, args: [keyName], body, authenticate }) {
    const { app, key } = findKey(apps, keyName);
    const request = parse(dictionary, body ?? {}, 'token request');
    const caller = request.mac ? undefined : authenticate().identity;
    return { body: app.tokens.issue(key, request, caller?.key === key && !caller.token) };
  },

  'GET /keys/*/requestToken'({ apps, path, args: [keyName] }) {
    const isKnown = apps.get(keyName.split('.')[0]!)?.keys.some(({ name }) => name === keyName);
    if (isKnown) throw new ServiceError(40500, `${path} does not take GET`);
    throw new ServiceError(40400, `no app has the key ${keyName}`);
  },

  ...authenticated({
    async 'POST /keys/*/revokeTokens'(request) {
      const { app, identity, args, body } = request;
      const { key } = identity;
      if (identity.token) throw new ServiceError(40162, 'revoking tokens needs a key');
      if (key.name !== args[0]) throw new ServiceError(40133, 'a key revokes only its own tokens');
      if (!key.revocableTokens) throw new ServiceError(40163, 'the key has no revocable tokens');
      const { targets, allowReauthMargin, ...given } = parse(Revocation, body, 'revocation');

      // On loopback the clock may not have moved since a token was issued, which would spare it.
      await sleep(app.platform, 2);
      const now = app.platform.now();
      const { issuedBefore = now } = given;
      if (issuedBefore > now || issuedBefore < now - LIMITS.revocableTokenTtl) {
        throw new ServiceError(40003, 'issuedBefore must be within the last hour');
      }
      const times = { issuedBefore, appliesAt: allowReauthMargin ? now + REAUTH_MARGIN : now };
      const outcome = runBatch('target', targets, (target) => {
        app.tokens.revoke(key, target, times);
        return times;
      });
      for (const connection of app.connections.values()) {
        const end = app.tokens.endOf(connection.identity);
        if (end?.at === times.appliesAt) connection.watchToken(true);
      }
      return batchReply(request, outcome, 200);
    },
  }),
};
