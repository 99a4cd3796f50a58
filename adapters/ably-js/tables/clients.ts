import { Callable, type Value } from '../../../src/values/value.js';
import type { Bridge } from '../bridge.js';
import type { Members, Table } from '../mapping.js';
import { apply, instantiate, isObject, type Native } from '../native.js';
import { objectsPlugin, withPlugins } from '../plugins.js';

function createRealtime(bridge: Bridge, options: unknown): Native {
  const client = instantiate(bridge.sdk.exports, 'Realtime', [options]);
  bridge.onEnd(() => apply(client, 'close'));
  return client;
}

/** A real channel of a client that never connects, to own the internals that a spec constructs. */
export function idleChannel(bridge: Bridge, plugins?: Native): Native {
  const client = createRealtime(bridge, { key: 'app.key:secret', autoConnect: false, plugins });
  return apply(client, 'channels.get', ['internals']) as Native;
}

/** The SDK's keys, by a PluginType's name in lower case and without underscores. */
const PLUGIN_KEYS = new Map([
  ['objects', 'LiveObjects'],
  ['liveobjects', 'LiveObjects'],
  ['vcdiff', 'vcdiff'],
]);

function plugins(given: Value, bridge: Bridge): unknown {
  const byType = bridge.toSdk(given);
  if (!isObject(byType)) return byType;
  const keyOf = (type: string): string =>
    PLUGIN_KEYS.get(type.replace(/^PluginType\.|_/g, '').toLowerCase()) ?? type;
  return Object.fromEntries(Object.entries(byType).map(([type, plugin]) => [keyOf(type), plugin]));
}

/**
 * Releases from before `endpoint` name a host twice. Only the address of a local proxy is passed on
 * that way, so a test of `endpoint` itself still fails on them.
 */
function withProxyHost(options: unknown, { sdk }: Bridge): unknown {
  if (!isObject(options)) return options;
  const { endpoint, port } = options;
  const isProxy = port !== undefined && (endpoint === 'localhost' || endpoint === '127.0.0.1');
  if (!isProxy || sdk.vocabulary.readsOption('endpoint')) return options;
  return { restHost: endpoint, realtimeHost: endpoint, ...options };
}

/** The SDK's handler takes `(message, level)`, and is given no context. */
function logHandler(handler: Value, bridge: Bridge): unknown {
  if (!(handler instanceof Callable)) return bridge.toSdk(handler);
  return bridge.callback(handler, ([message, level]) => {
    bridge.host.invoke(handler, [bridge.fromSdk(level, 'LogLevel'), bridge.fromSdk(message), null]);
  });
}

const client: Members = {
  batchPublish: 'BatchPublishResult',
  batchPresence: 'BatchPresenceResult',
};

/** The options that the SDK keeps apart, under `timeouts`. */
const timeouts: Members = Object.fromEntries(
  [
    'disconnectedRetry',
    'suspendedRetry',
    'channelRetry',
    'fallbackRetry',
    'httpRequest',
    'realtimeRequest',
  ]
    .map((name) => `${name}Timeout`)
    .concat('httpMaxRetryDuration')
    .map((name) => [name, { path: `timeouts.${name}` }]),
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
          gives: 'RestClient',
          call: (sdk, [options], bridge) =>
            instantiate(sdk, 'Rest', [withPlugins(bridge, 'Rest', withProxyHost(options, bridge))]),
        },
      },
    },
    RealtimeClient: {
      classes: ['DefaultRealtime'],
      members: client,
      statics: {
        new: {
          takes: ['ClientOptions'],
          gives: 'RealtimeClient',
          call: (_sdk, [options], bridge) =>
            createRealtime(bridge, withPlugins(bridge, 'Realtime', withProxyHost(options, bridge))),
        },
      },
    },
    ClientOptions: {
      members: {
        ...timeouts,
        logHandler: { toSdk: logHandler },
        plugins: { toSdk: plugins },
      },
    },
    ObjectsPlugin: { build: (_fields, bridge) => objectsPlugin(bridge) },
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
