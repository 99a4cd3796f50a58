import { escape } from 'node:querystring';
import { Fault } from '../../values/errors.js';
import { kindOf } from '../../values/format.js';
import type { Value } from '../../values/value.js';
import { asHandler, asText, NativeObject, record } from '../native.js';
import { functions, type Table } from '../state.js';
import { ANSWER_PARAMETERS } from './http-answer.js';
import { HttpMock } from './http-mock.js';
import { Mock } from './installation.js';
import { NetworkListenerMock } from './network-listener.js';
import { parseUrl } from './request-parts.js';
import { restMock } from './rest-mock.js';
import { VCDIFF } from './vcdiff.js';
import { HANDLER_PARAMETERS, WebSocketMock } from './websocket-mock.js';

export const MOCK_TYPES: readonly string[] = [
  ...['MockHttpClient', 'MockWebSocket', 'MockEvent', 'PendingConnection', 'PendingRequest'],
  ...['ClientCloseEvent', 'HttpResponse', 'URL', 'VCDiffDecoder', 'ProxySession'],
];

function install(mock: Value, client: Value): void {
  if (mock instanceof Mock) return mock.install(client);
  throw new Fault('invalid', `install_mock needs a mock, not ${kindOf(mock)}`);
}

export const MOCKS: Table = {
  ...VCDIFF,
  Uri: () =>
    new NativeObject('Uri', {
      methods: {
        parse: ['url', parseUrl],
        encodeComponent: ['text', (text) => escape(asText(text, 'a component'))],
      },
    }),
  ...functions({
    'MockHttpClient MockHTTPClient MockHTTP MockHttp create_mock_http': (library) => [
      'onConnectionAttempt onRequest',
      (onAttempt, onRequest) =>
        new HttpMock(library, asHandler(onAttempt, 'a handler'), asHandler(onRequest, 'onRequest')),
    ],
    HttpResponse: () => [
      ANSWER_PARAMETERS,
      (status, body, headers, contentType) =>
        record('HttpResponse', { status, body, headers, contentType }),
    ],
    MockRest: (library) => ['onRequest', (on) => restMock(library, asHandler(on, 'onRequest'))],
    'MockWebSocket MockWebSocketClient create_mock_websocket': (library) => [
      HANDLER_PARAMETERS,
      (...handlers) => new WebSocketMock(library, handlers),
    ],
    MockNetworkListener: ({ context }) => ['', () => new NetworkListenerMock(context.sdk)],
    'parse_url parseUrl parse_uri URL': () => ['url', parseUrl],
    install_mock: () => ['mock client', install],
    'uninstall_mock uninstall_mocks': ({ mocks }) => ['mock', (mock) => mocks.uninstall(mock)],
  }),
};
