import type { Member, Table } from '../mapping.js';
import { apply, instantiate, read, type Native } from '../native.js';
import { idleChannel } from './clients.js';

const stop: Member = {
  call: ({ emitter, event, listener }) => apply(emitter, 'off', [event, listener]),
};

const stateChange = {
  reason: 'ErrorInfo',
  event: { get: (change, bridge) => bridge.events.get(change) } satisfies Member,
};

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
        on: {
          call: (emitter, args, bridge) =>
            args.some((arg) => typeof arg === 'function') || args.length > 1
              ? apply(emitter, 'on', args)
              : bridge.tag({ emitter, event: args[0] }, 'EventStream'),
        },
        whenState: {
          call(emitter, [state, listener]) {
            const reached = apply(emitter, 'whenState', [state]) as Promise<unknown>;
            if (typeof listener !== 'function') return reached;
            return reached.then((change) => void listener(change));
          },
        },
      },
    },
    // `emitter.on(event).listen(listener)`, as languages with streams write `on(event, listener)`.
    EventStream: {
      closed: true,
      members: {
        first: {
          property: true,
          call: ({ emitter, event }: Native) =>
            new Promise((resolve) => apply(emitter, 'once', [event, resolve])),
        },
        listen: {
          call({ emitter, event }: Native, [listener], bridge) {
            apply(emitter, 'on', [event, listener]);
            return bridge.tag({ emitter, event, listener }, 'StreamSubscription');
          },
        },
      },
    },
    StreamSubscription: { closed: true, members: { cancel: stop, unsubscribe: stop, off: stop } },
    ConnectionStateChange: { classes: ['ConnectionStateChange'], members: stateChange },
    ChannelStateChange: { classes: ['ChannelStateChange'], members: stateChange },
  },
};
