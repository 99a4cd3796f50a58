import type { Address } from '../network.js';

/** Where a request went, exactly as it was written: unlike a URL, nothing is normalised. */
export class Target {
  readonly path: string;
  readonly query: string;

  constructor(
    readonly scheme: 'http' | 'https' | 'ws' | 'wss',
    readonly address: Address,
    readonly pathAndQuery: string,
  ) {
    const mark = pathAndQuery.indexOf('?');
    this.path = mark < 0 ? pathAndQuery : pathAndQuery.slice(0, mark);
    this.query = mark < 0 ? '' : pathAndQuery.slice(mark + 1);
  }

  /** The host, with its port unless that is the scheme's own. */
  get authority(): string {
    const { host, port, tls } = this.address;
    const name = host.includes(':') && !host.startsWith('[') ? `[${host}]` : host;
    return port === (tls ? 443 : 80) ? name : `${name}:${port}`;
  }

  get params(): URLSearchParams {
    return new URLSearchParams(this.query);
  }

  toString(): string {
    return `${this.scheme}://${this.authority}${this.pathAndQuery}`;
  }
}
