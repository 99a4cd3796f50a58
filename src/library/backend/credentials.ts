import { createHmac } from 'node:crypto';
import { Fault } from '../../values/errors.js';
import { toPlain } from '../../values/plain.js';
import { Callable, Dict, type Value } from '../../values/value.js';
import { asNumber, asText, bind } from '../native.js';
import { functions, type Table, type LibraryState } from '../state.js';

const HOUR_MS = 3_600_000;
const JWT_PARAMETERS =
  'key_name key_secret ttl client_id capability expires_at|expires issued_at key|api_key revocation_key';

function keyParts(key: Value): [name: string, secret: string] {
  const text = asText(key, 'an API key');
  const colon = text.indexOf(':');
  if (colon < 0) throw new Fault('invalid', 'an API key has the form name:secret');
  return [text.slice(0, colon), text.slice(colon + 1)];
}

/** An Ably JWT. It is signed synchronously, so that it can serve a callback that cannot wait. */
function jwt(now: number, values: Value[]): string {
  const [name, secret, ttl, clientId, capability, expiresAt, issuedAt, key, revocationKey] = values;
  const [kid, signingKey] = key
    ? keyParts(key)
    : [asText(name ?? null, 'key_name'), asText(secret ?? null, 'key_secret')];
  const lifetime = asNumber(ttl ?? HOUR_MS, 'ttl');
  const expires = asNumber(
    expiresAt ?? asNumber(issuedAt ?? now, 'issued_at') + lifetime,
    'expiry',
  );
  // A token that has expired must have been issued before that.
  const issued = asNumber(
    issuedAt ?? (expires > now ? now : expires - Math.abs(lifetime)),
    'a time',
  );
  const claims = {
    iat: Math.floor(issued / 1000),
    exp: Math.floor(expires / 1000),
    'x-ably-clientId': clientId ?? undefined,
    'x-ably-capability':
      capability instanceof Dict ? JSON.stringify(toPlain(capability)) : (capability ?? undefined),
    'x-ably-revocation-key': revocationKey ?? undefined,
  };
  const signed = [{ typ: 'JWT', alg: 'HS256', kid }, claims]
    .map((part) => Buffer.from(JSON.stringify(part)).toString('base64url'))
    .join('.');
  return `${signed}.${createHmac('sha256', signingKey).update(signed).digest('base64url')}`;
}

const generateJwt: Table[string] = ({ context }) =>
  new Callable('generate_jwt', function* (args) {
    const [first] = args.positional;
    const spread = first instanceof Dict ? { positional: [], named: first } : args;
    return jwt(context.host.now(), bind('generate_jwt', JWT_PARAMETERS, spread));
  });

// Proxy specs sign JWTs with these two names and leave it understood whose key they come from.
function provisionedKey(
  { apiKey, spec }: LibraryState,
  name: string,
): [name: string, secret: string] {
  if (apiKey !== null && spec.fillIn('key-parts')) return keyParts(apiKey);
  throw new Fault(
    'invalid',
    `unknown name ${name}; set it, as in ${name} = extract_${name}(api_key)`,
  );
}

export const CREDENTIALS: Table = {
  key_name: (library) => provisionedKey(library, 'key_name')[0],
  key_secret: (library) => provisionedKey(library, 'key_secret')[1],
  generate_jwt: generateJwt,
  generateJWT: generateJwt,
  ...functions({
    extract_key_name: () => ['key', (key) => keyParts(key)[0]],
    extract_key_secret: () => ['key', (key) => keyParts(key)[1]],
    'get_key_parts split_key': () => ['key', keyParts],
  }),
};
