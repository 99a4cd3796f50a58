import type { IncomingMessage } from 'node:http';
import { isIP } from 'node:net';
import { isLoopback } from '../../../mocks/hosts.js';
import { Refusal } from '../refusal.js';

/** Refuses what a web page could send: from its own origin, or under a name rebound to us. */
export function refuseWebPages({ headers }: IncomingMessage, boundHost: string | undefined): void {
  const { host, origin, 'sec-fetch-site': site } = headers;
  if (host !== undefined && !isOurName(host, boundHost)) {
    throw new Refusal(403, `the Host header "${host}" does not name this proxy`);
  }
  if (origin !== undefined && origin !== `http://${host}`) {
    throw new Refusal(403, `the Origin "${origin}" is foreign: web pages may not use this API`);
  }
  // A page's plain GET, as for an image, carries no Origin.
  if (site === 'cross-site' || site === 'same-site') {
    throw new Refusal(403, `Sec-Fetch-Site is "${site}": web pages may not use this API`);
  }
}

function isOurName(hostHeader: string, boundHost: string | undefined): boolean {
  const name = hostHeader.toLowerCase().replace(/:\d*$/, '');
  if (isLoopback(name)) return true;
  if (boundHost === undefined || isLoopback(boundHost)) return false;
  // Public DNS can rebind neither an address nor a name without dots, such as a container's.
  const isAddress = isIP(name.replace(/^\[(.*)\]$/, '$1')) !== 0;
  return name === boundHost.toLowerCase() || isAddress || /^[\w-]+$/.test(name);
}
