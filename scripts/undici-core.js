// Stands for `undici` in the bundle. Its index also loads fetch, WebSocket, caches and mocks, which
// would take longer than a short run's tests.
import request from 'undici/lib/api/api-request.js';
import Dispatcher from 'undici/lib/dispatcher/dispatcher.js';

Dispatcher.prototype.request = request;

export { default as Client } from 'undici/lib/dispatcher/client.js';
