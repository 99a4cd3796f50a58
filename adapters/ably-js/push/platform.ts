// Makes Node a target of push notifications, in the two ways that ably-js offers to platforms.
import type { Bridge } from '../bridge.js';
import { apply, isObject, read, type Native } from '../native.js';

/** The spec's mock platform, while one is installed. */
export const mockPlatforms = new WeakMap<Bridge, Native>();

/** The Push plugin for a new client. */
export function pushPlugin(bridge: Bridge): unknown {
  const mock = mockPlatforms.get(bridge);
  if (mock) return reactNativePlugin(bridge, mock);
  const plugin = bridge.sdk.plugin('push');
  actAsBrowser(bridge);
  return plugin;
}

/** Only this plugin takes asynchronous storage and a source of tokens. */
function reactNativePlugin({ sdk }: Bridge, mock: Native): unknown {
  const { platform, formFactor, storage, requestToken } = mock;
  sdk.reactNative.Platform.OS = platform;
  const plugin = apply(sdk.plugin('react-native-push'), 'create', [{ storage, requestToken }]);
  const config = read(plugin, 'pushConfig');
  if (isObject(config)) {
    // React Native takes every device for an iOS or Android phone.
    if (platform !== 'ios' && platform !== 'android') config.platform = platform;
    if (formFactor !== 'phone') config.formFactor = formFactor;
  }
  return plugin;
}

/** Gives the SDK the storage that a browser would, empty for each test. */
function actAsBrowser(bridge: Bridge): void {
  const config = read(bridge.sdk.exports, 'Realtime.Platform.Config') as Native;
  if (config.push) return;
  const stored = new Map<string, unknown>();
  const storage = {
    get: (key: string) => stored.get(key) ?? null,
    set: (key: string, value: unknown) => void stored.set(key, value),
    remove: (key: string) => void stored.delete(key),
  };
  config.push = { platform: 'browser', formFactor: 'desktop', storage };
  bridge.onEnd(() => delete config.push);
}
