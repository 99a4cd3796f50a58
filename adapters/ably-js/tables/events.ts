import type { Table } from '../mapping.js';
import { apply, instantiate, read } from '../native.js';
import { idleChannel } from './clients.js';

export const events: Table = {
  types: {
    EventEmitter: {
      statics: {
        new: {
          call(sdk, _args, bridge) {
            const logger = read(idleChannel(bridge), 'logger');
            return bridge.tag(instantiate(sdk, 'Realtime.EventEmitter', [logger]), 'EventEmitter');
          },
        },
      },
      members: {
        whenState: {
          call(emitter, [state, listener]) {
            const reached = apply(emitter, 'whenState', [state]) as Promise<unknown>;
            if (typeof listener !== 'function') return reached;
            return reached.then((change) => void listener(change));
          },
        },
      },
    },
  },
};
