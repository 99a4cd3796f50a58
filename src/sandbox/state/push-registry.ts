import * as z from 'zod';
import type { Platform } from '../../../mocks/platform/platform.js';
import { ServiceError } from '../errors.js';
import { randomId } from './ids.js';
import { LIMITS } from '../limits.js';
import { dictionary, lookUp, optional, parse, text } from '../shape.js';

/** The field that addresses a device on each transport. */
const ADDRESS_FIELDS: Record<string, string> = {
  apns: 'deviceToken',
  fcm: 'registrationToken',
  gcm: 'registrationToken',
  web: 'targetUrl',
  ablyChannel: 'channel',
};

export const TransportRecipient = dictionary.refine((recipient) => {
  const field = lookUp(ADDRESS_FIELDS, String(recipient.transportType));
  return field !== undefined && typeof recipient[field] === 'string';
}, 'expected a known transportType and the address that goes with it');

export type Recipient = Record<string, unknown>;

const DeviceDetails = z.object({
  id: z.string().min(1),
  clientId: text,
  platform: z.enum(['android', 'ios', 'browser']),
  formFactor: z.enum(['phone', 'tablet', 'desktop', 'tv', 'watch', 'car', 'embedded', 'other']),
  metadata: optional(dictionary),
  deviceSecret: text,
  push: z.object({ recipient: TransportRecipient }),
});

export interface Device {
  details: Omit<z.infer<typeof DeviceDetails>, 'deviceSecret'> & { push: { state: string } };
  secret?: string;
  identityToken: string;
}

export const Subscription = z
  .object({ channel: z.string().min(1), deviceId: text, clientId: text })
  .refine(
    ({ deviceId, clientId }) => (deviceId === undefined) !== (clientId === undefined),
    'expected either a deviceId or a clientId',
  );
export type Subscription = z.infer<typeof Subscription>;

/** An app's push devices and channel subscriptions. */
export class PushRegistry {
  readonly devices = new Map<string, Device>();
  readonly subscriptions = new Map<string, Subscription>();

  constructor(private readonly platform: Platform) {}

  device(id: string): Device {
    const device = this.devices.get(id);
    if (!device) throw new ServiceError(40400, `no device has the ID ${id}`);
    return device;
  }

  saveDevice(body: unknown): Device {
    const { deviceSecret, ...details } = parse(DeviceDetails, body, 'device');
    const earlier = this.devices.get(details.id);
    if (earlier && earlier.details.platform !== details.platform) {
      throw new ServiceError(40000, 'the platform of a device cannot be changed');
    }
    const device = {
      details: { ...details, push: { ...details.push, state: 'ACTIVE' } },
      secret: deviceSecret ?? earlier?.secret,
      identityToken: earlier?.identityToken ?? randomId(this.platform, 24),
    };
    save(this.devices, details.id, device);
    return device;
  }

  removeDevice(id: string): void {
    this.devices.delete(id);
    this.unsubscribe(({ deviceId }) => deviceId === id);
  }

  subscribe(subscription: Subscription): void {
    if (subscription.deviceId !== undefined) this.device(subscription.deviceId);
    save(this.subscriptions, subscriptionKey(subscription), subscription);
  }

  /** The addresses of the devices that any of these names, each once. */
  addressesOf(targets: { deviceId?: unknown; clientId?: unknown }[]): Recipient[] {
    return [...this.devices.values()]
      .filter(({ details: { id, clientId } }) =>
        targets.some((target) =>
          target.deviceId === undefined ? target.clientId === clientId : target.deviceId === id,
        ),
      )
      .map(({ details }) => details.push.recipient);
  }

  subscribersOf(channel: string): Recipient[] {
    return this.addressesOf([...this.subscriptions.values()].filter((s) => s.channel === channel));
  }

  unsubscribe(matches: (subscription: Subscription) => boolean): void {
    for (const [key, subscription] of this.subscriptions) {
      if (matches(subscription)) this.subscriptions.delete(key);
    }
  }
}

export function subscriptionKey({ channel, deviceId, clientId }: Subscription): string {
  return JSON.stringify([channel, deviceId, clientId]);
}

function save<T>(records: Map<string, T>, key: string, record: T): void {
  if (!records.has(key) && records.size >= LIMITS.pushRecordsPerApp) {
    throw new ServiceError(40000, `a push registry may hold ${LIMITS.pushRecordsPerApp} records`);
  }
  records.set(key, record);
}
