import { Fault } from '../../../src/values/errors.js';
import { Dict } from '../../../src/values/value.js';
import type { Bridge } from '../bridge.js';
import type { Member, Table } from '../mapping.js';
import { apply, type Native } from '../native.js';

/** The push plugin, with the storage that a device would give it, empty for each client. */
export function pushPlugin(bridge: Bridge): Native | undefined {
  const plugin = bridge.sdk.plugin('push');
  if (!plugin) return undefined;
  const stored = new Map<string, unknown>();
  const storage = {
    get: (key: string) => stored.get(key) ?? null,
    set: (key: string, value: unknown) => void stored.set(key, value),
    remove: (key: string) => void stored.delete(key),
  };
  return { ...plugin, pushConfig: { platform: 'browser', formFactor: 'desktop', storage } };
}

// A spec assigns the device to stand for an activation, so its fields go into the SDK's own device.
const device: Member = {
  property: true,
  set(client, value, bridge) {
    if (!(value instanceof Dict)) throw new Fault('invalid', 'device takes a LocalDevice');
    Object.assign(apply(client, 'device') as Native, bridge.toSdk(value, 'LocalDevice'));
  },
};

const NO_PLATFORM = 'Node.js cannot be the target of push notifications';
const NO_FACTORY = 'its subscriptions are plain objects';

export const push: Table = {
  types: {
    RestClient: { members: { device } },
    RealtimeClient: { members: { device } },
    Push: { classes: ['Push'] },
    PushAdmin: { classes: ['Admin'] },
    PushChannel: { classes: ['PushChannel'] },
    PushDeviceRegistrations: {
      classes: ['DeviceRegistrations'],
      members: { save: { takes: ['DeviceDetails'] } },
    },
    PushChannelSubscriptions: { classes: ['ChannelSubscriptions'] },
    PushChannelSubscription: { classes: ['PushChannelSubscription'] },
    DeviceDetails: { classes: ['DeviceDetails'], members: { push: 'DevicePushDetails' } },
    LocalDevice: { classes: ['LocalDevice'] },
    DevicePushDetails: { members: { errorReason: { path: 'error', gives: 'ErrorInfo' } } },
  },
  lacks: {
    'Push.activate': NO_PLATFORM,
    'Push.deactivate': NO_PLATFORM,
    'PushChannelSubscription.forDevice': NO_FACTORY,
    'PushChannelSubscription.forClientId': NO_FACTORY,
  },
};
