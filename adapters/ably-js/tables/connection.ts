import { Fault } from '../../../src/values/errors.js';
import type { Bridge } from '../bridge.js';
import type { Member, Table } from '../mapping.js';
import { read, runSdk, type Native } from '../native.js';

const networkListeners = new WeakMap<Bridge, [event: string, listener: () => void][]>();

// The SDK hears of the network through a hook that each platform fills in, and Node leaves empty.
const install: Member = {
  call(sdk, _args, bridge) {
    if (networkListeners.has(bridge)) return;
    const listeners: [string, () => void][] = [];
    networkListeners.set(bridge, listeners);
    const config = read(sdk, 'Realtime.Platform.Config') as Native;
    const { addEventListener } = config;
    config.addEventListener = (event: string, listener: () => void) =>
      listeners.push([event, listener]);
    bridge.onEnd(() => Object.assign(config, { addEventListener }));
  },
};

const announce = (event: 'online' | 'offline'): Member => ({
  call(_sdk, _args, bridge) {
    const listeners = networkListeners.get(bridge);
    if (!listeners) throw new Fault('invalid', 'the MockNetworkListener is not installed');
    for (const [name, listener] of listeners) if (name === event) runSdk(listener);
  },
});

export const connection: Table = {
  types: {
    Connection: {
      members: {
        checkConnectivity: { path: 'ably.http.checkConnectivity' },
      },
    },
    NetworkListener: {
      statics: { install, networkLost: announce('offline'), networkAvailable: announce('online') },
    },
  },
  functions: {
    get_backoff_coefficient: { path: 'Realtime.Utils.getBackoffCoefficient' },
    get_jitter_coefficient: { path: 'Realtime.Utils.getJitterCoefficient' },
  },
};
