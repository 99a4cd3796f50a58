import type { IncomingHttpHeaders } from 'node:http';
import { compactVerify, decodeJwt, decodeProtectedHeader } from 'jose';
import * as z from 'zod';
import type { Apps, Key } from '../app.js';
import { ServiceError } from '../errors.js';
import { parse, text } from '../shape.js';
import { ANY_CLIENT, type Identity } from './identity.js';
import { grant } from './tokens.js';

export interface Credentials {
  key?: string;
  token?: string;
  /** The identity that the client states for itself. */
  clientId?: string;
}

const Claims = z.object({
  iat: z.number(),
  exp: z.number(),
  'x-ably-capability': z.unknown().optional(),
  'x-ably-clientId': text,
  'x-ably-revocation-key': text,
});

const fromBase64 = (value: string) => Buffer.from(value, 'base64').toString();

export function credentialsOf(headers: IncomingHttpHeaders, query: URLSearchParams): Credentials {
  const [scheme = '', value = ''] = headers.authorization?.split(/ +/) ?? [];
  const stated = headers['x-ably-clientid'];
  const clientId = stated ? fromBase64(String(stated)) : (query.get('clientId') ?? undefined);
  if (/^basic$/i.test(scheme)) return { key: fromBase64(value), clientId };
  // Base64 is optional for a bearer token (RSA3b). Every token has a dot, and base64 has none.
  if (/^bearer$/i.test(scheme)) {
    return { token: value.includes('.') ? value : fromBase64(value), clientId };
  }
  const token = query.get('access_token') ?? query.get('accessToken') ?? undefined;
  return { key: query.get('key') ?? undefined, token, clientId };
}

/** The identity that credentials prove, before `identifyAs` narrows it. */
export async function authenticate(apps: Apps, { key, token }: Credentials): Promise<Identity> {
  if (token === undefined) return basicIdentity(apps, key);
  const isJwt = token.split('.').length === 3;
  const identity = isJwt ? await jwtIdentity(apps, token) : nativeIdentity(apps, token);
  if (identity.key.app.deleted) throw new ServiceError(40120, 'the app was deleted');
  const end = identity.key.app.tokens.endOf(identity);
  if (end && end.at <= Date.now()) throw end.error;
  return identity;
}

export function findKey(apps: Apps, name: string): Key {
  const app = apps.get(name.split('.')[0]!);
  if (!app) throw new ServiceError(40101, `no app has the key ${name}`);
  const key = app.keys.find((candidate) => candidate.name === name);
  if (!key) throw new ServiceError(40400, `the app has no key ${name}`, 401);
  return key;
}

function basicIdentity(apps: Apps, keyString: string | undefined): Identity {
  if (keyString === undefined) throw new ServiceError(40101, 'no credentials were given');
  const key = findKey(apps, keyString.split(':')[0]!);
  if (keyString !== `${key.name}:${key.secret}`) throw new ServiceError(40101, 'wrong key secret');
  return { key, capability: key.capability, clientId: ANY_CLIENT };
}

function nativeIdentity(apps: Apps, token: string): Identity {
  const identity = apps.get(token.split('.')[0]!)?.tokens.find(token);
  if (identity) return identity;
  if (token.includes('.')) throw new ServiceError(40143, 'token unrecognised');
  throw new ServiceError(40145, 'invalid token format');
}

async function jwtIdentity(apps: Apps, jwt: string): Promise<Identity> {
  const { header, payload } = readJwt(jwt);
  // Anyone may sign a JWT that only carries an Ably token.
  const embedded = header['x-ably-token'] ?? payload['x-ably-token'];
  if (typeof embedded === 'string') return authenticate(apps, { token: embedded });
  if (typeof header.kid !== 'string') throw new ServiceError(40144, 'the JWT has no kid');
  const key = findKey(apps, header.kid);
  await compactVerify(jwt, Buffer.from(key.secret), { algorithms: ['HS256'] }).catch(() => {
    throw new ServiceError(40144, 'the JWT is not signed with HS256 and the secret of its kid');
  });
  const claims = parse(Claims, payload, 'JWT', 40144);
  return {
    key,
    capability: grant(key, claims['x-ably-capability']),
    clientId: claims['x-ably-clientId'],
    token: {
      issued: claims.iat * 1000,
      expires: claims.exp * 1000,
      revocationKey: claims['x-ably-revocation-key'],
    },
  };
}

function readJwt(jwt: string) {
  try {
    return { header: decodeProtectedHeader(jwt), payload: decodeJwt(jwt) };
  } catch {
    throw new ServiceError(40144, 'invalid JWT format');
  }
}
