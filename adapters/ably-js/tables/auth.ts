import { answering } from '../answering.js';
import type { Member, Table } from '../mapping.js';
import { apply, isObject } from '../native.js';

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
      members: { authCallback: { toSdk: answering('TokenParams') }, tokenDetails: 'TokenDetails' },
    },
    TokenDetails: { when: (target) => 'token' in target },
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
