import type { Address } from '../../../mocks/network.js';

/** Where the integration and proxy tiers send their traffic. */
export interface Routes {
  /** Stands in for Ably's host names; null when they lead to Ably itself. */
  sandboxUrl: string | null;
  proxyUrl: string;
}

export const HOSTED_SANDBOX = 'https://sandbox.realtime.ably-nonprod.net';

const ABLY_HOST = /(^|\.)ably(-realtime)?(-nonprod)?\.(io|net|com)$/i;
const LOOPBACK = /^(localhost|127(\.\d{1,3}){3}|\[?::1\]?)$/i;

function isAblyHost(host: string): boolean {
  return ABLY_HOST.test(host);
}

/** The address to connect to, or null for a host that a spec may not reach. */
export function route(address: Address, { sandboxUrl, proxyUrl }: Routes): Address | null {
  if (isAblyHost(address.host)) return sandboxUrl ? addressOf(new URL(sandboxUrl)) : address;
  return LOOPBACK.test(address.host) || address.host === new URL(proxyUrl).hostname
    ? address
    : null;
}

/** Where an SDK that ignores the `port` option ends up. Whatever listens there is not ours. */
export function isLocalWebPort({ host, port }: Address): boolean {
  return LOOPBACK.test(host) && (port === 80 || port === 443);
}

export function addressOf({ hostname, port, protocol }: URL): Address {
  const tls = protocol === 'https:';
  return { host: hostname, port: Number(port) || (tls ? 443 : 80), tls };
}

export function originOf({ host, port, tls }: Address): string {
  return `${tls ? 'https' : 'http'}://${host}:${port}`;
}
