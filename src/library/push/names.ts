import { Fault } from '../../values/errors.js';
import { kindOf } from '../../values/format.js';
import { positional, type Value } from '../../values/value.js';
import { asHandler, record } from '../native.js';
import { functions, type Table } from '../state.js';
import { PushPlatformMock } from './platform.js';
import { PushStorageMock } from './storage.js';

export const PUSH_TYPES: readonly string[] = [
  'MockPushStorage',
  'MockPushPlatform',
  'PushDeviceToken',
];

function wrongMock(what: string, type: string, value: Value): Fault {
  return new Fault('invalid', `${what} needs a ${type}, not ${kindOf(value)}`);
}

export const PUSH: Table = functions({
  MockPushStorage: ({ context }) => [
    'onOperation',
    (hook) => new PushStorageMock(context.host, asHandler(hook, 'onOperation')),
  ],
  MockPushPlatform: ({ context: { host } }) => [
    'platform formFactor storage requestToken',
    (platform, formFactor, given, requestToken) => {
      const storage = given ?? new PushStorageMock(host, null);
      if (!(storage instanceof PushStorageMock))
        throw wrongMock('storage', 'MockPushStorage', given);
      return new PushPlatformMock(host, {
        platform: platform ?? 'android',
        formFactor: formFactor ?? 'phone',
        storage,
        requestToken: asHandler(requestToken, 'requestToken'),
      });
    },
  ],
  PushDeviceToken: () => [
    'transportType token apnsTokenType',
    (transportType, token, apnsTokenType) =>
      record('PushDeviceToken', { transportType, token, apnsTokenType }),
  ],
  install_push_platform: ({ context }) => [
    'platform',
    (mock) => {
      if (!(mock instanceof PushPlatformMock)) {
        throw wrongMock('install_push_platform', 'MockPushPlatform', mock);
      }
      context.sdk.callStatic('PushPlatform', 'install', positional(mock.forAdapter()));
    },
  ],
  uninstall_push_platform: ({ context }) => [
    '',
    () => void context.sdk.callStatic('PushPlatform', 'uninstall', positional()),
  ],
});
