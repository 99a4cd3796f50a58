// The library's own objects, made outside a test, so that their members can be listed. What `check`
// accepts and what a run accepts then cannot drift apart.
import { sessionOf } from '../backend/proxy-session.js';
import { EVENT_FIELDS } from '../mocks/events.js';
import { HttpMock } from '../mocks/http-mock.js';
import { pendingConnection, PendingRequest } from '../mocks/http-request.js';
import { NetworkListenerMock } from '../mocks/network-listener.js';
import { urlOf } from '../mocks/request-parts.js';
import { Connection } from '../mocks/websocket-connection.js';
import { WebSocketMock } from '../mocks/websocket-mock.js';
import { NativeObject } from '../native.js';
import { PushPlatformMock } from '../push/platform.js';
import { PushStorageMock } from '../push/storage.js';

/** Stands for any part of a test's world: each member and each call gives itself, and does nothing. */
export const INERT = new Proxy(() => {}, {
  get: (_, key): unknown => (key === Symbol.toPrimitive ? () => '' : INERT),
  apply: (): unknown => INERT,
}) as never;

const EMPTY_EXCHANGE = { target: INERT, request: { headers: {} }, body: [] } as never;
const eventFields = Object.fromEntries(EVENT_FIELDS.map((name) => [name, () => null]));

export const SPECIMENS = {
  MockHttpClient: () => new HttpMock(INERT, null, null),
  PendingConnection: () => pendingConnection(INERT, INERT),
  PendingRequest: () => new PendingRequest(INERT, EMPTY_EXCHANGE),
  URL: () => urlOf(INERT),
  MockWebSocket: () => new WebSocketMock(INERT, []),
  WebSocketConnection: () => new Connection(INERT, INERT, INERT),
  MockEvent: () => new NativeObject('MockEvent', { fields: eventFields }),
  MockNetworkListener: () => new NetworkListenerMock(INERT),
  MockPushStorage: () => new PushStorageMock(INERT, null),
  MockPushPlatform: () => new PushPlatformMock(INERT, INERT),
  ProxySession: () => sessionOf(INERT, INERT, '', 0),
} satisfies Record<string, () => NativeObject>;

export type ObjectName = keyof typeof SPECIMENS;
