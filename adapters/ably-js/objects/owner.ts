// The SDK's pools and live objects cannot exist without a channel, and the plugin exports neither
// class. Those that a spec constructs belong to a real channel of a client that never connects.
import type { Bridge } from '../bridge.js';
import { apply, read, type Native } from '../native.js';
import { objectsPlugin } from '../plugins.js';
import { idleChannel } from '../tables/clients.js';

export function plugin(bridge: Bridge): Native {
  return bridge.sdk.plugin('liveobjects');
}

/** The RealtimeObject of a new channel. */
export function newOwner(bridge: Bridge): Native {
  const channel = idleChannel(bridge, { LiveObjects: objectsPlugin(bridge) });
  // With an offset on record (RTO16a), the client does not ask a server for the time.
  (channel.client as Native).serverTimeOffset = 0;
  return read(channel, 'object') as Native;
}

const defaultOwners = new WeakMap<Bridge, Native>();

/** The RealtimeObject of whatever a test makes outside any pool. */
export function defaultOwner(bridge: Bridge): Native {
  let owner = defaultOwners.get(bridge);
  if (!owner) defaultOwners.set(bridge, (owner = newOwner(bridge)));
  return owner;
}

export function poolOf(owner: unknown): Native {
  return apply(owner, 'getPool') as Native;
}

export function clientOf(bridge: Bridge): Native {
  return apply(defaultOwner(bridge), 'getClient') as Native;
}

/** The class of live maps or counters, taken from one that the SDK makes and no test sees. */
export function liveClass(bridge: Bridge, kind: 'map' | 'counter'): unknown {
  const pool = poolOf(defaultOwner(bridge));
  const id = `${kind}:sample@0`;
  const sample = apply(pool, 'createZeroValueObjectIfNotExists', [id]);
  apply(pool, '_pool.delete', [id]);
  return read(sample, 'constructor');
}
