import { IncomingMessage } from 'node:http';

const asksToUpgrade = new WeakSet<IncomingMessage>();

/**
 * Node hands every request with an `Upgrade` header to the 'upgrade' listener. Some clients offer
 * HTTP/2 that way on ordinary requests, which have to stay ordinary.
 */
export class SessionRequest extends IncomingMessage {
  get upgrade(): boolean {
    if (this.method === 'CONNECT') return true;
    return asksToUpgrade.has(this) && this.headers.upgrade?.toLowerCase() === 'websocket';
  }

  set upgrade(asks: boolean) {
    if (asks) asksToUpgrade.add(this);
    else asksToUpgrade.delete(this);
  }
}
