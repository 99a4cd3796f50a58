import type { Host } from '../../interpreter/host.js';
import { Fault } from '../../values/errors.js';
import { Future } from '../../values/future.js';
import { positional, type Callable, type Step, type Value } from '../../values/value.js';
import { asHandler, native, NativeObject, record } from '../native.js';
import type { PushStorageMock } from './storage.js';

interface Device {
  platform: Value;
  formFactor: Value;
  storage: PushStorageMock;
  requestToken: Callable | null;
}

/** `MockPushPlatform`: what a device's system gives an SDK for push activation. */
export class PushPlatformMock extends NativeObject {
  constructor(
    private readonly host: Host,
    private readonly device: Device,
  ) {
    super('MockPushPlatform', {
      fields: {
        platform: () => device.platform,
        formFactor: () => device.formFactor,
        storage: () => device.storage,
        requestToken: () => device.requestToken,
      },
      setters: {
        requestToken: (source) => (device.requestToken = asHandler(source, 'requestToken')),
      },
    });
  }

  override *call(...[member, args]: Parameters<NativeObject['call']>): Step {
    if (member === 'requestToken') return this.host.spawn(this.token());
    return yield* super.call(member, args);
  }

  /** Plain data and functions that each give a future, which an adapter in any language can take. */
  forAdapter(): Value {
    const { platform, formFactor, storage } = this.device;
    const operations = ['getItem', 'setItem', 'removeItem'].map((name) => [
      name,
      storage.get(name),
    ]);
    return record('PushPlatform', {
      platform,
      formFactor,
      storage: record(null, Object.fromEntries(operations) as Record<string, Value>),
      requestToken: native('requestToken', ['', () => this.host.spawn(this.token())]),
    });
  }

  private *token(): Step {
    const { requestToken } = this.device;
    if (!requestToken) {
      const fault = new Fault('invalid', 'this MockPushPlatform has no requestToken');
      this.host.fail(fault);
      throw fault;
    }
    const token = yield* requestToken.call(positional());
    return token instanceof Future ? yield* this.host.wait(token, 'requestToken') : token;
  }
}
