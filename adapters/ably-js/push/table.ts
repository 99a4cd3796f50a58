import { Fault } from '../../../src/values/errors.js';
import { Dict } from '../../../src/values/value.js';
import { answering } from '../answering.js';
import type { Member, Table } from '../mapping.js';
import { apply, read, type Native } from '../native.js';
import { mockPlatforms } from './platform.js';

/** Early releases have a getter, and a device in asynchronous storage has a method of its own. */
function deviceOf(client: Native): unknown {
  if (read(client, 'pushConfig.storageIsAsync')) return apply(client, 'getDevice');
  const device = read(client, 'device');
  return typeof device === 'function' ? apply(client, 'device') : device;
}

const device: Member = {
  property: true,
  call: deviceOf,
  // A spec assigns the device to stand for an activation, so its fields go into the SDK's own.
  set(client, value, bridge) {
    if (!(value instanceof Dict)) throw new Fault('invalid', 'device takes a LocalDevice');
    const own = deviceOf(client);
    if (own instanceof Promise) {
      throw new Fault('invalid', "on a mock push platform, seed the device's storage instead");
    }
    Object.assign(own as Native, bridge.toSdk(value, 'LocalDevice'));
  },
};

const registrar = answering('DeviceDetails');

const activate: Member = {
  takes: [registrar],
  call(push, args) {
    if (push.stateMachine && !read(push, 'client.pushConfig.storageIsAsync')) {
      const reason =
        'Node.js gives no push token; call install_push_platform before making the client';
      throw new Fault('unsupported', `ably-js lacks Push.activate here: ${reason}`);
    }
    return apply(push, 'activate', args);
  },
};

const NO_FACTORY = 'its subscriptions are plain objects';

export const push: Table = {
  types: {
    RestClient: { members: { device } },
    RealtimeClient: { members: { device } },
    Push: {
      members: { activate, deactivate: { takes: [registrar] } },
    },
    PushPlatform: {
      members: { platform: 'DevicePlatform', formFactor: 'DeviceFormFactor' },
      statics: {
        install: {
          call(_sdk, [platform], bridge) {
            bridge.sdk.plugin('react-native-push');
            mockPlatforms.set(bridge, platform as Native);
          },
        },
        uninstall: { call: (_sdk, _args, bridge) => void mockPlatforms.delete(bridge) },
      },
    },
    PushAdmin: { classes: ['Admin'] },
    PushDeviceRegistrations: {
      classes: ['DeviceRegistrations'],
    },
    PushChannelSubscriptions: { classes: ['ChannelSubscriptions'] },
    DevicePushDetails: { members: { errorReason: { path: 'error' } } },
  },
  lacks: {
    'Push.activate(updatedCallback)': 'it has only updateFailedCallback',
    'PushChannelSubscription.forDevice': NO_FACTORY,
    'PushChannelSubscription.forClientId': NO_FACTORY,
  },
};
