import { once } from 'node:events';
import { createServer, request } from 'node:http';
import { expect, onTestFinished, test } from 'vitest';
import { startSandbox } from '../../src/sandbox/index.js';
import { project } from '../support/cli.js';
import { runIn, specOf } from '../support/spec.js';

const PROVISION = `reply = POST https://sandbox.realtime.ably-nonprod.net/apps
    WITH body: {"keys": [{}]}
  app = parse_json(reply.body)`;
const DELETE = `DELETE https://sandbox.realtime.ably-nonprod.net/apps/{app.appId}
    WITH Authorization: Basic {app.keys[0].keyStr}`;
const USE = `client = Rest(options: ClientOptions(key: app.keys[0].keyStr, endpoint: "nonprod:sandbox"))
ASSERT (AWAIT client.channels.get("a").history()).items.length == 0`;

const specWith = (scope: string, area = 'RSL2') =>
  specOf(
    Object.fromEntries([0, 1, 2].map((n) => [`rest/integration/${area}/use-${n}`, USE])),
    `\`\`\`pseudo\nBEFORE ${scope}:\n  ${PROVISION}\n\nAFTER ${scope}:\n  ${DELETE}\n\`\`\`\n`,
  );

/** A sandbox behind a gateway, which answers 504 to the requests for apps that `fails` picks. */
async function gateway(fails: (method: string, earlier: number) => boolean = () => false) {
  const sandbox = await startSandbox();
  const calls: string[] = [];
  const front = createServer((incoming, outgoing) => {
    const { method = '', url: path = '', headers } = incoming;
    if (path.startsWith('/apps')) {
      const earlier = calls.filter((call) => call === method).length;
      calls.push(method);
      if (fails(method, earlier)) return void outgoing.writeHead(504).end();
    }
    const options = { host: '127.0.0.1', port: sandbox.port, method, path, headers };
    incoming.pipe(
      request(options, (answer) =>
        answer.pipe(outgoing.writeHead(answer.statusCode!, answer.headers)),
      ),
    );
  });
  await once(front.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(async () => {
    front.close();
    await sandbox.close();
  });
  const url = `http://127.0.0.1:${(front.address() as any).port}`;
  const run = (files: Record<string, string>, ...more: string[]) =>
    runIn(project(files), [...Object.keys(files), '--sandbox', url, ...more]);
  return { calls, run };
}

const statuses = ({ tests }: any) => tests.map(({ status }: any) => status);

test('the tests of a file share the app of BEFORE ALL, and not that of BEFORE EACH', async () => {
  const { calls, run } = await gateway();
  const { results } = await run({
    'all.md': specWith('ALL TESTS'),
    'each.md': specWith('EACH TEST', 'RSL3'),
  });
  expect(statuses(results)).toEqual(Array(6).fill('passed'));
  expect(calls.toSorted()).toEqual([...Array(4).fill('DELETE'), ...Array(4).fill('POST')]);
  expect(results.realTime).toBe(true);
});

test('provisioning is tried again, and a deletion that fails is reported', async () => {
  const { calls, run } = await gateway((method, earlier) => method === 'DELETE' || earlier === 0);
  const { results, stdout, code } = await run({ 'a.md': specWith('ALL TESTS') });
  expect([code, ...statuses(results)]).toEqual([0, 'passed', 'passed', 'passed']);
  expect(calls).toEqual(['POST', 'POST', ...Array(4).fill('DELETE')]);
  expect(results.problems).toMatchObject([{ severity: 'warning', file: 'a.md' }]);
  expect(stdout).toMatch(/could not delete the app \S+ from the sandbox: status 504/);
});

test('a sandbox that cannot provision fails the run, and no test of the SDK', async () => {
  const { calls, run } = await gateway(() => true);
  const { results, stdout, stderr, code } = await run(
    { 'a.md': specWith('ALL TESTS') },
    '--id',
    '*-0',
  );
  expect([code, ...statuses(results), calls.length]).toEqual([2, 'skipped', 4]);
  expect(stderr).toContain('could not provision an app: status 504, after 4 tries');
  expect(stdout).toMatch(/^Result .*the backend failed$/m);
});
