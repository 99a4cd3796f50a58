import * as z from 'zod';
import { LIMITS } from '../limits.js';
import { demand } from '../state/auth/identity.js';
import { ServiceError } from '../errors.js';
import {
  type Device,
  Subscription,
  subscriptionKey,
  TransportRecipient,
} from '../state/push-registry.js';
import { dictionary, parse } from '../shape.js';
import { matchesQuery, page } from './pagination.js';
import { authenticated, NO_CONTENT, type Reply, type Request } from './route.js';

const PAYLOAD_FIELDS = ['notification', 'data', 'apns', 'fcm', 'gcm', 'web'];

const Notification = z.looseObject({
  recipient: z.union(
    [TransportRecipient, z.object({ deviceId: z.string() }), z.object({ clientId: z.string() })],
    'expected a deviceId, a clientId, or a transportType with its address',
  ),
});

export const pushRoutes = authenticated({
  'POST /push/publish'(request) {
    demand(request.identity, 'push-admin');
    const { recipient, ...payload } = parse(Notification, request.body, 'push');
    if (!PAYLOAD_FIELDS.some((field) => field in payload)) {
      throw new ServiceError(40000, `a push needs one of ${PAYLOAD_FIELDS.join(', ')}`);
    }
    const { app, identity } = request;
    const addresses =
      'transportType' in recipient ? [recipient] : app.push.addressesOf([recipient]);
    app.deliverPush(addresses, payload, identity.key);
    return NO_CONTENT;
  },

  'POST /push/deviceRegistrations'(request) {
    const { details, identityToken } = saveDevice(
      request,
      parse(dictionary, request.body, 'device'),
    );
    return { status: 201, body: { ...details, deviceIdentityToken: { token: identityToken } } };
  },

  'PUT /push/deviceRegistrations/*'(request) {
    const details = parse(dictionary, request.body, 'device');
    if (details.id !== request.args[0]) {
      throw new ServiceError(40015, 'the ID of the device differs from that in the path');
    }
    return { body: saveDevice(request, details).details };
  },

  'PATCH /push/deviceRegistrations/*'(request) {
    const { details } = request.app.push.device(request.args[0]);
    const patch = parse(dictionary, request.body, 'device');
    return { body: saveDevice(request, { ...details, ...patch, id: details.id }).details };
  },

  'GET /push/deviceRegistrations/*'(request) {
    demandControl(request, { deviceId: request.args[0] });
    const { details, secret } = request.app.push.device(request.args[0]);
    const isAdmin = request.identity.capability.allows('push-admin');
    return { body: isAdmin ? { ...details, deviceSecret: secret } : details };
  },

  'GET /push/deviceRegistrations': (request) =>
    listing(request, queriedDevices(request), ({ id }) => id),

  'DELETE /push/deviceRegistrations/*'(request) {
    demandControl(request, { deviceId: request.args[0] });
    request.app.push.removeDevice(request.args[0]);
    return NO_CONTENT;
  },

  'DELETE /push/deviceRegistrations'(request) {
    demandFilter(request, ['deviceId', 'clientId']);
    for (const { id } of queriedDevices(request)) request.app.push.removeDevice(id);
    return NO_CONTENT;
  },

  'POST /push/channelSubscriptions'(request) {
    const subscription = parse(Subscription, request.body, 'subscription');
    demandControl(request, subscription);
    if (!request.app.namespaceOf(subscription.channel)?.pushEnabled) {
      throw new ServiceError(40160, `the namespace of ${subscription.channel} lacks pushEnabled`);
    }
    request.app.push.subscribe(subscription);
    return { status: 201, body: subscription };
  },

  'GET /push/channelSubscriptions'(request) {
    const all = [...request.app.push.subscriptions.values()];
    return listing(request, all.filter(subscriptionFilter(request)), subscriptionKey);
  },

  'DELETE /push/channelSubscriptions'(request) {
    demandFilter(request, ['channel', 'deviceId', 'clientId']);
    request.app.push.unsubscribe(subscriptionFilter(request));
    return NO_CONTENT;
  },

  'GET /push/channels'(request) {
    demand(request.identity, 'push-admin');
    const channels = [...request.app.push.subscriptions.values()].map(({ channel }) => channel);
    return listing(request, [...new Set(channels)], (channel) => channel);
  },
});

/** An administrator controls every record; others, those of their own device or client ID. */
function demandControl(request: Request, target: Partial<Subscription>): void {
  const { app, identity, headers } = request;
  if (identity.capability.allows('push-admin', target.channel)) return;
  demand(identity, 'push-subscribe', target.channel);
  const device = app.push.devices.get(target.deviceId ?? '');
  const isOwn = device
    ? headers['x-ably-devicetoken'] === device.identityToken ||
      (device.secret !== undefined && headers['x-ably-devicesecret'] === device.secret)
    : target.clientId !== undefined && target.clientId === identity.clientId;
  if (!isOwn) demand(identity, 'push-admin', target.channel);
}

function demandFilter({ query }: Request, names: string[]): void {
  if (names.some((name) => query.has(name))) return;
  throw new ServiceError(40000, `a removal needs one of the params ${names.join(', ')}`);
}

function saveDevice(request: Request, details: Record<string, unknown>): Device {
  const { app, identity } = request;
  const deviceId = String(details.id);
  const isActivation = !app.push.devices.has(deviceId);
  if (!isActivation || !identity.capability.allows('push-subscribe')) {
    demandControl(request, { deviceId });
  }
  return app.push.saveDevice(details);
}

function queriedDevices(request: Request): Device['details'][] {
  demandControl(request, Object.fromEntries(request.query));
  return [...request.app.push.devices.values()]
    .map(({ details }) => details)
    .filter(({ id, clientId }) => matchesQuery(request.query, { deviceId: id, clientId }));
}

// With `concatFilters`, a subscription may match either the device or the client ID.
function subscriptionFilter(request: Request): (subscription: Subscription) => boolean {
  const { query } = request;
  demandControl(request, Object.fromEntries(query));
  const either =
    query.get('concatFilters') === 'true' && query.has('deviceId') && query.has('clientId');
  return ({ channel, deviceId, clientId }) =>
    either
      ? matchesQuery(query, { channel }) &&
        (query.get('deviceId') === deviceId || query.get('clientId') === clientId)
      : matchesQuery(query, { channel, deviceId, clientId });
}

function listing<T>(request: Request, items: T[], key: (item: T) => string): Reply {
  return page(request, items, { key, largestLimit: LIMITS.pushRecordsPerApp });
}
