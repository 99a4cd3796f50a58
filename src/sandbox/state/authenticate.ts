import type { IncomingHttpHeaders } from 'node:http';
import { LIMITS } from '../limits.js';
import type { App, Apps } from './app.js';
import { ServiceError } from '../errors.js';
import { ANY_CLIENT, identifyAs, type Identity, type Key } from './auth/identity.js';
import { Jwt } from './auth/jwt.js';
import { grant } from './auth/tokens.js';

export interface Credentials {
  key?: string;
  token?: string;
  /** The identity that the client states for itself. */
  clientId?: string;
}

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

/** Who is calling, and to which app. */
export interface Caller {
  app: App;
  identity: Identity;
}

/** The identity that credentials prove, narrowed to the client ID that they state. */
export function authenticate(apps: Apps, { key, token, clientId }: Credentials): Caller {
  const { app, identity } = token === undefined ? keyHolder(apps, key) : tokenHolder(apps, token);
  return { app, identity: identifyAs(identity, clientId) };
}

export function findKey(apps: Apps, name: string): { app: App; key: Key } {
  const app = apps.get(name.split('.')[0]!);
  if (!app) throw new ServiceError(40101, `no app has the key ${name}`);
  const key = app.keys.find((candidate) => candidate.name === name);
  if (!key) throw new ServiceError(40400, `the app has no key ${name}`, 401);
  return { app, key };
}

function keyHolder(apps: Apps, keyString: string | undefined): Caller {
  if (keyString === undefined) throw new ServiceError(40101, 'no credentials were given');
  const { app, key } = findKey(apps, keyString.split(':')[0]!);
  if (keyString !== `${key.name}:${key.secret}`) throw new ServiceError(40101, 'wrong key secret');
  return { app, identity: { key, capability: key.capability, clientId: ANY_CLIENT } };
}

function tokenHolder(apps: Apps, token: string): Caller {
  const isJwt = token.split('.').length === 3;
  const { app, identity } = isJwt ? jwtHolder(apps, new Jwt(token)) : nativeHolder(apps, token);
  const end = app.tokens.endOf(identity);
  if (end && end.at <= app.platform.now()) throw end.error;
  return { app, identity };
}

function nativeHolder(apps: Apps, token: string): Caller {
  const app = apps.get(token.split('.')[0]!);
  const identity = app?.tokens.find(token);
  if (app && identity) return { app, identity };
  if (token.includes('.')) throw new ServiceError(40143, 'token unrecognised');
  throw new ServiceError(40101, 'the credentials are not a token');
}

function jwtHolder(apps: Apps, jwt: Jwt): Caller {
  // Anyone may sign a JWT that only carries an Ably token.
  if (jwt.embeddedToken !== undefined) return tokenHolder(apps, jwt.embeddedToken);
  if (!apps.has(jwt.keyName.split('.')[0]!)) {
    throw new ServiceError(40400, `no app has the key ${jwt.keyName}`);
  }
  const { app, key } = findKey(apps, jwt.keyName);
  const claims = jwt.verify(key.secret);
  if (key.revocableTokens && (claims.exp - claims.iat) * 1000 > LIMITS.revocableTokenTtl) {
    throw new ServiceError(40003, 'a JWT of a key with revocable tokens may last one hour');
  }
  const identity = {
    key,
    capability: grant(key, claims['x-ably-capability']),
    clientId: claims['x-ably-clientId'],
    token: {
      issued: claims.iat * 1000,
      expires: claims.exp * 1000,
      revocationKey: claims['x-ably-revocation-key'],
    },
  };
  return { app, identity };
}
