import type { IncomingHttpHeaders } from 'node:http';
import { isIP } from 'node:net';
import { isLoopback } from '../hosts.js';

export interface OwnNames {
  /** What the server is, for the message. */
  server: string;
  boundHost: string | undefined;
  /** Further host names that lead to it. */
  isAlias?(name: string): boolean;
}

/** Why a request may come from a web page: from its own origin, or under a name rebound to us. */
export function signOfWebPage(headers: IncomingHttpHeaders, names: OwnNames): string | undefined {
  const { host, origin, 'sec-fetch-site': site } = headers;
  if (host !== undefined && !isOwnName(host, names)) {
    return `the Host header "${host}" does not name this ${names.server}`;
  }
  // Some WebSocket libraries send the server's own address as their Origin.
  if (origin !== undefined && origin.replace(/^\w+:\/\//, '') !== host) {
    return `the Origin "${origin}" is foreign: web pages may not use this API`;
  }
  // A page's plain GET, as for an image, carries no Origin.
  if (site === 'cross-site' || site === 'same-site') {
    return `Sec-Fetch-Site is "${site}": web pages may not use this API`;
  }
  return undefined;
}

function isOwnName(hostHeader: string, { boundHost, isAlias }: OwnNames): boolean {
  const name = hostHeader.toLowerCase().replace(/:\d*$/, '');
  if (isLoopback(name) || isAlias?.(name)) return true;
  if (boundHost === undefined || isLoopback(boundHost)) return false;
  // Public DNS can rebind neither an address nor a name without dots, such as a container's.
  const isAddress = isIP(name.replace(/^\[(.*)\]$/, '$1')) !== 0;
  return name === boundHost.toLowerCase() || isAddress || /^[\w-]+$/.test(name);
}
