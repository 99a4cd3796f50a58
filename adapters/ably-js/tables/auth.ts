import { answering } from '../answering.js';
import type { Table } from '../mapping.js';

const PLAIN_OBJECTS = 'it has no such class, and takes a plain object as it is';

export const auth: Table = {
  types: {
    Auth: { members: { revokeTokens: 'TokenRevocationResult' } },
    AuthOptions: { members: { authCallback: { toSdk: answering('TokenParams') } } },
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
