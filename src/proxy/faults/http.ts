import { milliseconds, reply } from '../fields.js';
import { type Exchange, fault } from './fault.js';

export const httpRespond = fault(reply, {
  onRequest: (request, fields) => request.respond(fields),
  onHandshake: (handshake, fields) => handshake.respond(fields),
});

export const httpReplaceResponse = fault(reply, {
  onRequest: (request, fields) => request.forwardAndRespond(fields),
});

export const httpDelay = fault(
  { delayMs: milliseconds },
  { onRequest: holdThenForward, onHandshake: holdThenForward },
);

export const httpDrop = fault(
  {},
  { onRequest: (request) => request.drop(), onHandshake: (handshake) => handshake.drop() },
);

export async function holdThenForward(
  exchange: Exchange,
  { delayMs }: { delayMs: number },
): Promise<void> {
  await exchange.hold(delayMs);
  await exchange.forward();
}
