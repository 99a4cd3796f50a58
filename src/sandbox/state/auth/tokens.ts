import { createHmac } from 'node:crypto';
import * as z from 'zod';
import type { Platform } from '../../../../mocks/platform/platform.js';
import { ServiceError } from '../../errors.js';
import { randomId } from '../ids.js';
import { LIMITS, pushBounded, setBounded } from '../../limits.js';
import { dictionary, lookUp, optional, parse, text } from '../../shape.js';
import { Capability } from './capability.js';
import type { Identity, Key } from './identity.js';

/** How long before its token ends a client is asked for another (RTN22). */
export const REAUTH_MARGIN = 30_000;
const DEFAULT_TTL = 3_600_000;
const CLOCK_TOLERANCE = 120_000;

const wholeNumber = optional(z.union([z.number(), z.string()]).transform(Number).pipe(z.int()));

const TokenRequest = z.object({
  keyName: text,
  ttl: wholeNumber,
  capability: optional(z.union([z.string(), dictionary.transform((map) => JSON.stringify(map))])),
  clientId: text,
  timestamp: wholeNumber,
  nonce: optional(z.string().min(16)),
  mac: text,
});
type TokenRequest = z.infer<typeof TokenRequest>;

export interface TokenDetails {
  token: string;
  keyName: string;
  issued: number;
  expires: number;
  capability: string;
  clientId?: string;
}

type Matcher = (identity: Identity, value: string) => boolean;

const REVOCATION_TARGETS: Record<string, Matcher> = {
  clientId: (identity, value) => identity.clientId === value,
  revocationKey: (identity, value) => identity.token?.revocationKey === value,
  channel: (identity, value) => identity.capability.names(value),
};

interface Revocation {
  key: Key;
  matches(identity: Identity): boolean;
  issuedBefore: number;
  appliesAt: number;
}

/** An app's issued tokens, and the revocations that apply to them and to JWTs. */
export class Tokens {
  private readonly issued = new Map<string, Identity>();
  private readonly nonces = new Map<string, true>();
  private readonly revocations: Revocation[] = [];

  constructor(private readonly platform: Platform) {}

  find(token: string): Identity | undefined {
    return this.issued.get(token);
  }

  /** An unsigned request is good only from a caller that `holdsKey`. */
  issue(key: Key, body: unknown, holdsKey: boolean): TokenDetails {
    const request = parse(TokenRequest, body, 'token request', 40003);
    if ((request.keyName ?? key.name) !== key.name) {
      throw new ServiceError(40102, 'the token request names another key');
    }
    if (request.mac !== undefined) verifySignature(key, request);
    else if (!holdsKey) throw new ServiceError(40101, 'an unsigned token request needs its key');
    this.checkFreshness(request);

    const { ttl = DEFAULT_TTL, clientId } = request;
    const maxTtl = key.revocableTokens ? LIMITS.revocableTokenTtl : LIMITS.tokenTtl;
    if (ttl < 0 || ttl > maxTtl) throw new ServiceError(40003, `ttl must be from 0 to ${maxTtl}`);
    if (clientId === '') throw new ServiceError(40012, 'clientId must not be empty');
    const capability = grant(key, request.capability);
    const issued = this.platform.now();
    const life = { issued, expires: issued + (ttl || DEFAULT_TTL) };
    const token = `${key.appId}.${randomId(this.platform, 33)}`;
    setBounded(this.issued, token, { key, capability, clientId, token: life }, LIMITS.tokensPerApp);
    return { token, keyName: key.name, ...life, capability: capability.toString(), clientId };
  }

  revoke(key: Key, target: string, times: { issuedBefore: number; appliesAt: number }): void {
    const [, type = '', value = ''] = target.match(/^([^:]+):(.+)$/s) ?? [];
    const matcher = lookUp(REVOCATION_TARGETS, type);
    if (!matcher) throw new ServiceError(40000, `invalid revocation target ${target}`);
    const matches = (identity: Identity) => matcher(identity, value);
    pushBounded(this.revocations, { key, matches, ...times }, LIMITS.tokensPerApp);
  }

  /** When and why a token stops being good. A key never does. */
  endOf(identity: Identity): { at: number; error: ServiceError } | undefined {
    const { token } = identity;
    if (!token) return undefined;
    const revokedAt = this.revocations
      .filter((r) => r.key === identity.key && token.issued < r.issuedBefore && r.matches(identity))
      .reduce((earliest, { appliesAt }) => Math.min(earliest, appliesAt), Infinity);
    return revokedAt < token.expires
      ? { at: revokedAt, error: new ServiceError(40141, 'token revoked') }
      : { at: token.expires, error: new ServiceError(40142, 'token expired') };
  }

  private checkFreshness({ timestamp, nonce }: TokenRequest): void {
    if (timestamp !== undefined && Math.abs(timestamp - this.platform.now()) > CLOCK_TOLERANCE) {
      throw new ServiceError(40104, 'the timestamp of the token request is not current');
    }
    if (nonce === undefined) return;
    const use = `${timestamp}:${nonce}`;
    if (this.nonces.has(use)) throw new ServiceError(40105, 'the nonce was used before');
    setBounded(this.nonces, use, true, LIMITS.tokensPerApp);
  }
}

/** What a token may do: as much of what it asks for as its key may. */
export function grant(key: Key, requested: unknown): Capability {
  if (!requested) return key.capability;
  const capability = key.capability.intersect(Capability.parse(requested));
  if (!capability.isEmpty) return capability;
  throw new ServiceError(40160, 'the key has none of the requested capability');
}

function verifySignature(key: Key, request: TokenRequest): void {
  const { ttl, capability, clientId, timestamp, nonce } = request;
  if (timestamp === undefined || !nonce) {
    throw new ServiceError(40003, 'a signed token request needs a timestamp and a nonce');
  }
  const signed = [key.name, ttl, capability, clientId, timestamp, nonce, ''].join('\n');
  if (createHmac('sha256', key.secret).update(signed).digest('base64') !== request.mac) {
    throw new ServiceError(40101, 'the mac of the token request does not match');
  }
}
