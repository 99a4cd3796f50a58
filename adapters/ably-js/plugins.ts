// A client gets a plugin only if its test needs one, so that the other tests run on the plain SDK.
import type { Bridge } from './bridge.js';
import { isObject, type Native } from './native.js';
import { pushPlugin } from './push/platform.js';

export function objectsPlugin({ sdk }: Bridge): unknown {
  return sdk.plugin('liveobjects').LiveObjects;
}

/** A REST client has LiveObjects only if the spec passes it `objects_plugin`. */
export function withPlugins(bridge: Bridge, kind: 'Rest' | 'Realtime', options: unknown): unknown {
  const plugins: Native = {};
  if (bridge.needs('push')) plugins.Push = pushPlugin(bridge);
  if (bridge.needs('objects') && kind === 'Realtime') plugins.LiveObjects = objectsPlugin(bridge);
  if (Object.keys(plugins).length === 0) return options;
  // The string form has no room for plugins (RSC1a).
  if (typeof options === 'string')
    return { [options.includes(':') ? 'key' : 'token']: options, plugins };
  if (!isObject(options)) return options;
  return { ...options, plugins: { ...plugins, ...(options.plugins as Native | undefined) } };
}
