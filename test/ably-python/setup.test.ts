// Which interpreter and which SDK run, and what the SDK can reach.
import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { appendFileSync, cpSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { dirname, join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { cli, project, ROOT } from '../support/cli.js';
import { runIn, specOf } from '../support/spec.js';
import { ADAPTER, cachedInterpreter, needPython, SYSTEM_PYTHON } from './python.js';

const TIME = {
  'time.md': specOf({
    time: `
      install_mock(MockHttpClient(onRequest: (req) => {
        ASSERT req.url.path == "/time"
        req.respond_with(200, [1000])
      }))
      AWAIT Rest(options: ClientOptions(key: "a.b:c")).time()`,
  }),
};

async function expectRefusal(flags: string[], cause: RegExp, { files = {}, env = {} } = {}) {
  const cwd = project({ ...TIME, ...files });
  const { code, stderr } = await cli(['run', 'time.md', ...ADAPTER, ...flags], { cwd, env });
  expect(stderr).toMatch(cause);
  expect(stderr).not.toMatch(/^\s+at |Traceback/m);
  expect(code).toBe(2);
}

/** A copy of the SDK, with `code` run at the end of its import. */
async function changedSdk(code: string) {
  const where = ['-c', 'import ably; print(ably.__path__[0])'];
  const installed = execFileSync(await cachedInterpreter(), where, { encoding: 'utf8' }).trim();
  const folder = project();
  cpSync(installed, join(folder, 'ably'), { recursive: true });
  appendFileSync(join(folder, 'ably/__init__.py'), `\n${code}\n`);
  return folder;
}

test('an interpreter that does not exist exits 2, and is named', async () => {
  await expectRefusal(['--python', 'no/such-python'], /such-python/);
  await expectRefusal([], /other-python/, { env: { UTS_PYTHON: 'no/other-python' } });
});

test('a machine with no Python exits 2, and is told what to do', async () => {
  const env = { PATH: project(), XDG_CACHE_HOME: project(), UTS_PYTHON: '' };
  await expectRefusal([], /needs Python 3\.10 or later.*--python/, { env });
});

describe('with Python', () => {
  needPython('the set-up tests of ably-python');

  test('the bundled specs pass, but for two faults of the SDK', async () => {
    const { results } = await runIn(project(), [join(ROOT, 'specs/examples'), ...ADAPTER]);
    const others = results.tests.filter(({ status }) => status !== 'passed');
    expect(Object.fromEntries(others.map(({ id, message }) => [id, message]))).toEqual({
      // Its WebSocket ignores the option `port`.
      'realtime/proxy/RTN15c6/cut-and-resume-0': expect.stringContaining('localhost:80'),
      'realtime/proxy/RTL14/forged-refusal-0': expect.stringContaining('localhost:80'),
      // It leaves a timer running in FAILED, and so connects again.
      'realtime/unit/RTN14g/fatal-error-0': expect.stringContaining('is 50003, expected 40101'),
    });
    expect(results.tests.length).toBeGreaterThanOrEqual(30);
  });

  test('the adapter keeps to the protocol', async () => {
    const { code, stdout } = await cli(['adapter-check', ...ADAPTER]);
    expect(code, stdout).toBe(0);
  });

  test('--python comes before UTS_PYTHON, and needs no cached environment', async () => {
    const env = { UTS_PYTHON: 'no/such-python', PATH: project(), XDG_CACHE_HOME: project() };
    const flags = [...ADAPTER, '--python', await cachedInterpreter()];
    const { results } = await runIn(project(TIME), ['time.md', ...flags], env);
    expect(results.tests).toMatchObject([{ status: 'passed', touchedSdk: true }]);
  });

  test('an interpreter without the SDK exits 2, and says what to install', async () => {
    const bare = project();
    execFileSync(SYSTEM_PYTHON!, ['-m', 'venv', '--without-pip', bare]);
    const python = join(bare, process.platform === 'win32' ? 'Scripts/python.exe' : 'bin/python');
    await expectRefusal(['--python', python], /install the package ably/);
  });

  test.each(['', 'ably'])('--sdk tests a changed copy, given as its folder/%s', async (part) => {
    const sdk = await changedSdk(`
lib_version = "3.1.4-changed"
AblyRest.time = lambda self: self.http.get("/clock")`);
    const flags = [...ADAPTER, '--sdk', join(sdk, part)];
    const { results } = await runIn(project(TIME), ['time.md', ...flags]);
    expect(results.sdk).toMatchObject({ adapter: 'ably-python', version: '3.1.4-changed' });
    expect(results.tests).toMatchObject([
      { status: 'failed', message: expect.stringContaining('/clock') },
    ]);
  });

  test('in a checkout, the SDK is that checkout, and the results say so', async () => {
    const checkout = await changedSdk('lib_version = "3.1.4-mine"');
    const cwd = join(checkout, 'ably', 'rest');
    writeFileSync(join(cwd, 'time.md'), TIME['time.md']);
    const { results } = await runIn(cwd, ['time.md', ...ADAPTER]);
    expect(results.sdk).toMatchObject({ version: '3.1.4-mine', path: join(checkout, 'ably') });
    expect(results.sdk.bundled).toBeUndefined();
  });

  test("the active environment comes before the runner's own", async () => {
    const VIRTUAL_ENV = dirname(dirname(await cachedInterpreter()));
    const env = { VIRTUAL_ENV, UTS_PYTHON: '', PATH: project(), XDG_CACHE_HOME: project() };
    const { results } = await runIn(project(TIME), ['time.md', ...ADAPTER], env);
    expect(results.tests).toMatchObject([{ status: 'passed' }]);
    expect(results.sdk.bundled).toBeUndefined();
  });

  test('what a release lacks goes by its version, and a loss after that fails', async () => {
    const spec = specOf({
      older: 'ASSERT Message(name: "a").annotations IS null',
      lost: 'ASSERT Message(name: "a").serial IS null',
      gained: 'ASSERT ErrorInfo(message: "a", code: 1, statusCode: 400).href == "help"',
    });
    const sdk = await changedSdk(`
lib_version = "3.0.0"
import ably.types.message as module
del module.Message.serial, module.Message.annotations
module.Message.__init__ = lambda self, name: None
AblyException.href = "help"
del module.MessageAnnotations`);
    const { results } = await runIn(project({ 'a.md': spec }), ['a.md', ...ADAPTER, '--sdk', sdk]);
    expect(results.tests.map(({ status, message }) => [status, message])).toEqual([
      ['unsupported', expect.stringContaining('older than 3.1')],
      ['failed', 'the SDK has no field Message.serial'],
      ['passed', null],
    ]);
  });

  test("a module that the SDK imports on first use has the test's clock", async () => {
    const sdk = await changedSdk(`
async def time(self):
    from ably.util.late import datetime
    return datetime.now().timestamp() * 1000
AblyRest.time = time`);
    appendFileSync(join(sdk, 'ably/util/late.py'), 'from datetime import datetime\n');
    const late = 'ASSERT (AWAIT Rest(options: ClientOptions(key: "a.b:c")).time()) == now()';
    const cwd = project({ 'a.md': specOf({ late }) });
    const { results } = await runIn(cwd, ['a.md', ...ADAPTER, '--sdk', sdk]);
    expect(results.tests).toMatchObject([{ status: 'passed' }]);
  });

  test('a crash in a task that the SDK starts and forgets fails the test', async () => {
    const sdk = await changedSdk(`
import asyncio
async def forgotten():
    None.missing
async def time(self, real=AblyRest.time):
    asyncio.create_task(forgotten())
    return await real(self)
AblyRest.time = time`);
    const { results } = await runIn(project(TIME), ['time.md', ...ADAPTER, '--sdk', sdk]);
    expect(results.tests).toMatchObject([
      { status: 'failed', message: expect.stringMatching(/task of its own: AttributeError/) },
    ]);
  });

  test('a class that is new in the IDL and in the SDK needs no change to the adapter', async () => {
    const sdk = await changedSdk(`
import enum
class Tide(enum.Enum):
    EBB, FLOOD = 1, 2
class Gauge:
    def __init__(self, harbour):
        self.harbour = harbour
    async def read(self, offset=0, only_tide=None, scale=1):
        return f"{self.harbour} {offset} {only_tide.name} {scale}"
    tide = Tide.EBB`);
    const cwd = project({
      'specifications/features.md': `## Interface Definition

    class Gauge: // TG*
      constructor(harbour: String) // TG1
      tide: Tide // TG2
      read(scale: Int?, onlyTide: Tide?, offset: Int?) => io String // TG3

    enum Tide: // TG4
      EBB
      FLOOD
`,
      'uts/rest/unit/gauge.md': specOf({
        gauge: `
          gauge = Gauge(harbour: "Leith")
          ASSERT gauge.tide == Tide.ebb
          ASSERT (AWAIT gauge.read(3, offset: 2, onlyTide: "flood")) == "Leith 2 FLOOD 3"`,
      }),
    });
    const { results } = await runIn(cwd, ['uts', ...ADAPTER, '--sdk', sdk]);
    expect(results.tests).toMatchObject([{ status: 'passed', message: null }]);
  });

  test.each([
    ['a release with no realtime client', { 'sdk/ably/__init__.py': '' }, /ably 2\.0 or later/],
    ['no package', { 'sdk/readme.txt': '' }, /holds no ably\/__init__\.py/],
    ['a broken package', { 'sdk/ably/__init__.py': 'raise ValueError("torn")' }, /torn/],
  ])('--sdk with %s exits 2 with the cause', async (_name, files, cause) => {
    await expectRefusal(['--sdk', 'sdk'], cause, { files });
  });

  test('an SDK that goes around the dial opens no real socket', async () => {
    let connections = 0;
    const server = createServer((socket) => (connections++, socket.destroy()));
    await once(server.listen(0, '127.0.0.1'), 'listening');
    onTestFinished(() => void server.close());
    const sdk = await changedSdk(`
import socket
async def connect(self):
    socket.create_connection(("127.0.0.1", ${(server.address() as any).port}))
AblyRest.time = connect`);
    const { results } = await runIn(project(TIME), ['time.md', ...ADAPTER, '--sdk', sdk]);
    expect(results.tests[0].message).toContain('may not open a real socket');
    expect(connections).toBe(0);
  });
});
