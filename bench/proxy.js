// 100 sessions at once and 100,000 frames a round, through `uts-runner proxy` and directly.
// Exits 1 if a frame is lost or out of order, or if the proxy's memory keeps growing.
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import { WebSocket, WebSocketServer } from 'ws';

const SESSIONS = 100;
const MESSAGES = 500; // Each is echoed, so a round has 100 × 500 × 2 frames.
const FRAMES = SESSIONS * MESSAGES * 2;
const IN_FLIGHT = 16;
const ROUNDS = 5;
const ROUND_TRIPS = 2000;
const STALL_MS = 60_000;
const ALLOWED_GROWTH_MIB = 5;
// Never matches, but has every frame to the client decoded and tested.
const RULES = [
  { match: { type: 'ws_frame_to_client', action: 'NACK' }, action: { type: 'close' } },
];

const frame = (msgSerial) =>
  JSON.stringify({
    action: 15,
    channel: 'bench',
    msgSerial,
    messages: [{ data: 'x'.repeat(100) }],
  });
const quantile = (values, q) => values.toSorted((a, b) => a - b)[Math.floor(values.length * q)];

const echo = new WebSocketServer({ host: '127.0.0.1', port: 0 });
echo.on('connection', (ws) => ws.on('message', (data, binary) => ws.send(data, { binary })));
await once(echo, 'listening');
const echoPort = echo.address().port;

const bin = fileURLToPath(new URL('../bin/uts-runner.js', import.meta.url));
const proxy = fork(bin, ['proxy', '--port', '0'], {
  stdio: ['ignore', 'pipe', 'inherit', 'ipc'],
  execArgv: ['--expose-gc', '--import', new URL('proxy.probe.js', import.meta.url).href],
});
process.on('exit', () => proxy.kill());
const [controlUrl] = /http\S+/.exec(await once(proxy.stdout, 'data'));

async function control(method, path, body) {
  const response = await fetch(controlUrl + path, { method, body: JSON.stringify(body) });
  if (!response.ok) throw new Error(await response.text());
  return response.json();
}

async function memory() {
  proxy.send('measure');
  const [{ heapUsed, external, rss }] = await once(proxy, 'message');
  return { live: (heapUsed + external) / 2 ** 20, rss: rss / 2 ** 20 };
}

/** Gives `work` that many open WebSockets, each in a session of its own if `proxied`. */
async function withSockets(count, proxied, work) {
  const target = { realtimeHost: `127.0.0.1:${echoPort}`, insecure: true };
  const open = async () => {
    const body = { target, rules: RULES, timeoutMs: 10 * STALL_MS };
    const session = proxied ? await control('POST', '/sessions', body) : undefined;
    const ws = new WebSocket(`ws://127.0.0.1:${session?.proxy.port ?? echoPort}/`);
    await once(ws, 'open');
    return { ws, session };
  };
  const opened = await Promise.all(Array.from({ length: count }, open));
  const result = await work(opened.map(({ ws }) => ws));
  for (const { ws, session } of opened) {
    ws.terminate();
    if (session) await control('DELETE', `/sessions/${session.sessionId}`);
  }
  return result;
}

/** Resolves once every message has come back, byte for byte and in order. */
function stream(ws) {
  return new Promise((resolve, reject) => {
    let [sent, received] = [0, 0];
    const fail = (fault) => reject(new Error(`frame ${received} ${fault}`));
    setTimeout(fail, STALL_MS, 'was lost').unref();
    ws.on('close', () => fail('was cut off'));
    ws.on('message', (data) => {
      if (String(data) !== frame(received)) fail('was changed or out of order');
      else if (++received === MESSAGES) resolve();
      else if (sent < MESSAGES) ws.send(frame(sent++));
    });
    while (sent < IN_FLIGHT) ws.send(frame(sent++));
  });
}

async function throughput(sockets) {
  const start = performance.now();
  await Promise.all(sockets.map(stream));
  return { rate: FRAMES / ((performance.now() - start) / 1000), loaded: await memory() };
}

async function roundTrips([ws]) {
  const times = [];
  for (let serial = 0; serial < ROUND_TRIPS; serial++) {
    const start = performance.now();
    ws.send(frame(serial));
    await once(ws, 'message');
    times.push(performance.now() - start);
  }
  return times;
}

const rounds = [];
for (let round = 0; round < ROUNDS; round++) {
  const direct = await withSockets(SESSIONS, false, throughput);
  const proxied = await withSockets(SESSIONS, true, throughput);
  rounds.push({ direct, proxied, idle: await memory() });
}

const summary = async (side) => {
  const times = await withSockets(1, side === 'proxied', roundTrips);
  const rates = rounds.map((round) => round[side].rate);
  return {
    'frames/s, median': Math.round(quantile(rates, 0.5)),
    'round trip µs, median': Math.round(1000 * quantile(times, 0.5)),
    'round trip µs, p99': Math.round(1000 * quantile(times, 0.99)),
  };
};
const [direct, proxied] = [await summary('direct'), await summary('proxied')];
const added = proxied['round trip µs, median'] - direct['round trip µs, median'];
const growth = rounds.at(-1).idle.live - rounds[0].idle.live;
const mib = (value) => Number(value.toFixed(1));

console.log(`${ROUNDS} rounds of ${SESSIONS} sessions and ${FRAMES} frames: all arrived, in order`);
console.table({ direct, proxied });
console.log(`added latency: ${added} µs a round trip\n\nthe proxy's memory in MiB, by round:`);
console.table(
  rounds.map(({ proxied, idle }) => ({
    'live, logs held': mib(proxied.loaded.live),
    'live, sessions deleted': mib(idle.live),
    resident: mib(idle.rss),
  })),
);
console.log(`growth: ${mib(growth)} MiB (allowed: ${ALLOWED_GROWTH_MIB})`);
process.exit(growth > ALLOWED_GROWTH_MIB ? 1 : 0);
