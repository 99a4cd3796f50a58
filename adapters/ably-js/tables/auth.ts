import { Raised } from '../../../src/values/errors.js';
import { Future, type Outcome } from '../../../src/values/future.js';
import { Callable, type Value } from '../../../src/values/value.js';
import type { Bridge } from '../bridge.js';
import type { Member, Table } from '../mapping.js';
import { apply, isObject, runSdk } from '../native.js';
import { errorToSdk } from '../to-sdk.js';

/**
 * The SDK's callback answers through `(error, result)`. A spec's returns or throws, unless it names
 * a second parameter, and so is already in that style.
 */
function authCallback(callable: Value, bridge: Bridge): unknown {
  if (!(callable instanceof Callable)) return bridge.toSdk(callable);
  const callsBack = callable.arity === 2;
  return bridge.callback(callable, ([params, done]) => {
    const reply = (error: unknown, result: Value): void => {
      const native = bridge.toSdk(result);
      runSdk(() => (done as (...args: unknown[]) => void)(error, native));
    };
    const finish = (outcome: Outcome): void => {
      if (!outcome.ok) {
        if (!(outcome.error instanceof Raised)) throw outcome.error;
        reply(errorToSdk(bridge, outcome.error), null);
      } else if (outcome.value instanceof Future) {
        outcome.value.onDone((next) => bridge.enter(() => finish(next)));
      } else if (!callsBack) reply(null, outcome.value);
    };
    // A copy, as the SDK goes on to change the object that it passes.
    const args = [bridge.fromSdk(isObject(params) ? { ...params } : params, 'TokenParams')];
    if (callsBack) {
      args.push(
        bridge.callable('callback', ({ positional: [error = null, result = null] }) => {
          reply(bridge.toSdk(error), result);
          return null;
        }),
      );
    }
    let outcome: Outcome;
    try {
      outcome = { ok: true, value: bridge.host.invoke(callable, args) };
    } catch (error) {
      outcome = { ok: false, error };
    }
    finish(outcome);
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
    TokenDetails: {
      when: (target) => 'token' in target,
      // With no class for it, the SDK knows a TokenDetails by the key `issued`, whatever its value.
      shape: { issued: undefined },
    },
    TokenRequest: { when: (target) => 'keyName' in target },
  },
  lacks: {
    'Auth.authorise': 'it has only the spelling authorize',
    'TokenDetails.fromJson': PLAIN_OBJECTS,
    'TokenDetails.toJson': PLAIN_OBJECTS,
    'TokenRequest.fromJson': PLAIN_OBJECTS,
    'TokenRequest.toJson': PLAIN_OBJECTS,
    'TokenParams.toQueryParams': PLAIN_OBJECTS,
  },
};
