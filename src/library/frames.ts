import type { Format } from '../../mocks/protocol.js';
import { Fault } from '../values/errors.js';
import { fromPlain } from '../values/plain.js';
import { Dict, type Value } from '../values/value.js';
import type { SpecFacts } from './spec-facts.js';
import { toWire } from './wire.js';

/**
 * A protocol message as the service would write it. The correction rules mend a frame that is
 * written out in the spec; this does the same, under the same names, for one that code builds.
 */
export function toFrame(message: Value, format: Format, { fillIn }: SpecFacts): unknown {
  const frame = toWire(message, format, 'ProtocolMessage') as Record<string, unknown>;
  if (typeof frame !== 'object' || frame === null) {
    throw new Fault('invalid', 'a frame must be a ProtocolMessage or a map');
  }
  const { connectionKey, connectionDetails, modes, res, count } = frame;
  if (connectionKey !== undefined && !connectionDetails && fillIn('connection-details')) {
    frame.connectionDetails = { connectionKey };
  }
  if (Array.isArray(modes) && fillIn('modes-as-flags')) {
    const asFlags = new Dict([['flags', fromPlain(modes)]]);
    const { flags } = toWire(asFlags, format, 'ProtocolMessage') as { flags: number };
    frame.flags = Number(frame.flags ?? 0) | flags;
    delete frame.modes;
  }
  if (Array.isArray(res) && count === undefined && fillIn('ack-count')) frame.count = res.length;
  return frame;
}
