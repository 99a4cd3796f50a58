import { Callable, type Value } from '../../../src/values/value.js';
import { MEMBER_KINDS } from '../../../src/adapter/idl.js';
import type { Bridge } from '../bridge.js';
import type { Members, Table } from '../mapping.js';
import { apply, instantiate, isObject, type Native } from '../native.js';
import { pushPlugin } from './push.js';

/** The IDL's clients have push and objects built in; this SDK takes them as plugins. */
function withPlugins(options: unknown, plugins: Native): unknown {
  // The string form has no room for plugins, and what the SDK makes of it is under test.
  if (!isObject(options)) return options;
  return { ...options, plugins: { ...plugins, ...(options.plugins as Native | undefined) } };
}

function createRealtime(bridge: Bridge, options: unknown): Native {
  const LiveObjects = bridge.sdk.plugin('liveobjects')?.LiveObjects;
  const plugins = { Push: pushPlugin(bridge), LiveObjects };
  const client = instantiate(bridge.sdk.exports, 'Realtime', [withPlugins(options, plugins)]);
  bridge.onEnd(() => apply(client, 'close'));
  return client;
}

/** A real channel of a client that never connects, to own the internals that a spec constructs. */
export function idleChannel(bridge: Bridge): Native {
  const client = createRealtime(bridge, { key: 'app.key:secret', autoConnect: false });
  return apply(client, 'channels.get', ['internals']) as Native;
}

/** The SDK's handler takes `(message, level)`, and is given no context. */
function logHandler(handler: Value, bridge: Bridge): unknown {
  if (!(handler instanceof Callable)) return bridge.toSdk(handler);
  return bridge.callback(handler, ([message, level]) => {
    bridge.host.invoke(handler, [bridge.fromSdk(level, 'LogLevel'), bridge.fromSdk(message), null]);
  });
}

const client: Members = {
  options: 'ClientOptions',
  time: {
    gives: (time, bridge) => (typeof time === 'number' ? new Date(time) : bridge.fromSdk(time)),
  },
  batchPublish: { takes: ['BatchPublishSpec'], gives: 'BatchPublishResult' },
  batchPresence: 'BatchPresenceResult',
};

const timeouts: Members = Object.fromEntries(
  Object.entries(MEMBER_KINDS.ClientOptions ?? {})
    .filter(([, kind]) => kind === 'Duration')
    .map(([name]) => [name, { path: `timeouts.${name}` }]),
);

const NO_WRAPPER_PROXY = 'a wrapper names itself through the option `agents` instead';

export const clients: Table = {
  types: {
    RestClient: {
      classes: ['DefaultRest'],
      members: client,
      statics: {
        new: {
          takes: ['ClientOptions'],
          call: (sdk, [options], bridge) =>
            instantiate(sdk, 'Rest', [withPlugins(options, { Push: pushPlugin(bridge) })]),
        },
      },
    },
    RealtimeClient: {
      classes: ['DefaultRealtime'],
      members: client,
      statics: {
        new: {
          takes: ['ClientOptions'],
          call: (_sdk, [options], bridge) => createRealtime(bridge, options),
        },
      },
    },
    ClientOptions: {
      members: {
        ...timeouts,
        defaultTokenParams: 'TokenParams',
        logHandler: { toSdk: logHandler },
      },
    },
  },
  lacks: {
    ClientInformation: 'it does not expose its agent identifiers',
    'RestClient.createWrapperSDKProxy': NO_WRAPPER_PROXY,
    'RealtimeClient.createWrapperSDKProxy': NO_WRAPPER_PROXY,
    'ClientOptions.httpOpenTimeout': 'httpRequestTimeout alone bounds a request',
    'ClientOptions.fallbackHostsUseDefault': 'this deprecated option was removed in version 2',
    'ClientOptions.logExceptionReportingUrl': 'it does not report exceptions',
    'ClientOptions.maxFrameSize': 'it has no such option',
    'ClientOptions.addRequestIds': 'it has no such option, and never sends request_id',
  },
};
