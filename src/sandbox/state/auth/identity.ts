import { ServiceError } from '../../errors.js';
import type { Capability, Operation } from './capability.js';

export const ANY_CLIENT = '*';

export interface Key {
  appId: string;
  id: string;
  name: string;
  secret: string;
  capability: Capability;
  revocableTokens: boolean;
}

/** Who a request or connection is, and what it may do. */
export interface Identity {
  key: Key;
  capability: Capability;
  /** Absent: may assume no client ID. `*`: may assume any. */
  clientId?: string;
  /** Absent for basic authentication. */
  token?: { issued: number; expires: number; revocationKey?: string };
}

export function demand(identity: Identity, operation: Operation, channel?: string): void {
  if (identity.capability.allows(operation, channel)) return;
  const where = channel === undefined ? '' : ` on channel ${channel}`;
  throw new ServiceError(40160, `the credentials lack the ${operation} capability${where}`);
}

/** Narrows an identity to the client ID that the client states for itself (RSA7e). */
export function identifyAs(identity: Identity, clientId: string | undefined): Identity {
  if (!clientId || clientId === identity.clientId) return identity;
  if (identity.clientId === ANY_CLIENT) return { ...identity, clientId };
  throw new ServiceError(40102, `the credentials do not permit clientId ${clientId}`);
}

export function ownClientId({ clientId }: Identity): string | undefined {
  return clientId === ANY_CLIENT ? undefined : clientId;
}

/** The client ID that a published item carries, given the one that it claims. */
export function clientIdFor(identity: Identity, claimed: string | undefined): string | undefined {
  if (claimed === undefined) return ownClientId(identity);
  const permitted = identity.clientId === ANY_CLIENT || identity.clientId === claimed;
  if (permitted && claimed !== ANY_CLIENT && claimed !== '') return claimed;
  throw new ServiceError(40012, `the credentials do not permit clientId "${claimed}"`);
}
