import { Raised } from '../../../values/errors.js';
import { Future, type Outcome } from '../../../values/future.js';
import { Callable, type Value } from '../../../values/value.js';
import type { Bridge } from '../bridge.js';
import type { Member, Table } from '../mapping.js';
import { apply, isObject, runSdk } from '../native.js';
import { errorToSdk } from '../to-sdk.js';

/** A spec's callback returns or throws; the SDK's answers through `(error, result)`. */
function authCallback(callable: Value, bridge: Bridge): unknown {
  if (!(callable instanceof Callable)) return bridge.toSdk(callable);
  return bridge.callback(callable, ([params, done]) => {
    const answer = (outcome: Outcome): void => {
      if (outcome.ok && outcome.value instanceof Future) {
        return outcome.value.onDone((next) => bridge.enter(() => answer(next)));
      }
      let args: unknown[];
      if (outcome.ok) args = [null, bridge.toSdk(outcome.value)];
      else if (outcome.error instanceof Raised) args = [errorToSdk(bridge, outcome.error), null];
      else throw outcome.error;
      runSdk(() => (done as (...args: unknown[]) => void)(...args));
    };
    // A copy, as the SDK goes on to change the object that it passes.
    const tokenParams = bridge.fromSdk(isObject(params) ? { ...params } : params, 'TokenParams');
    let outcome: Outcome;
    try {
      outcome = { ok: true, value: bridge.host.invoke(callable, [tokenParams]) };
    } catch (error) {
      outcome = { ok: false, error };
    }
    answer(outcome);
  });
}

const tokenMethod = (gives: string): Member => ({ takes: ['TokenParams', 'AuthOptions'], gives });
const PLAIN_OBJECTS = 'it has no such class, and takes a plain object as it is';

export const auth: Table = {
  types: {
    Auth: {
      classes: ['Auth'],
      members: {
        tokenDetails: 'TokenDetails',
        authorize: tokenMethod('TokenDetails'),
        requestToken: tokenMethod('TokenDetails'),
        createTokenRequest: tokenMethod('TokenRequest'),
        revokeTokens: {
          gives: 'TokenRevocationResult',
          call(target, [targets, ...rest]) {
            const [issuedBefore, allowReauthMargin] = rest;
            if (rest.length === 0 || isObject(issuedBefore)) {
              return apply(target, 'revokeTokens', [targets, ...rest]);
            }
            const given = Object.entries({ issuedBefore, allowReauthMargin });
            const options = Object.fromEntries(given.filter(([, value]) => value !== undefined));
            return apply(target, 'revokeTokens', [targets, options]);
          },
        },
      },
    },
    AuthOptions: {
      members: { authCallback: { toSdk: authCallback }, tokenDetails: 'TokenDetails' },
    },
    TokenDetails: { when: (target) => 'token' in target },
    TokenRequest: { when: (target) => 'keyName' in target },
  },
  lacks: {
    'TokenDetails.fromJson': PLAIN_OBJECTS,
    'TokenRequest.fromJson': PLAIN_OBJECTS,
  },
};
