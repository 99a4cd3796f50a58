// Each rule, by the example on its page.
import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { RULES } from '../../src/corrections/rules/index.js';
import { nodesOf } from '../docs/pages.js';
import { cli, ROOT, writeProject } from '../support/cli.js';
import { runIn, runSnippets, specOf } from '../support/spec.js';

const examples = RULES.map(({ name }) => {
  const lines: string[] = nodesOf(`docs/rules/${name}.md`, 'code')[0].value.split('\n');
  const without = (mark: string) =>
    lines.flatMap((line) => (line[0] === mark ? [] : line.slice(1))).join('\n');
  const spec = (code: string) => specOf({ [`rest/unit/RSC1/${name}-0`]: code });
  return { name, before: spec(without('+')), after: spec(without('-')) };
});

const dir = writeProject(
  Object.fromEntries(examples.map(({ name, before }) => [`specs/${name}.md`, before])),
);
let corrected, findings, fixed, secondFix;
beforeAll(async () => {
  corrected = (await runIn(dir, ['specs'])).results.tests;
  findings = JSON.parse((await cli(['check', 'specs', '--json'], { cwd: dir })).stdout).findings;
  await cli(['fix', 'specs'], { cwd: dir });
  secondFix = await cli(['fix', 'specs', '--diff'], { cwd: dir });
  fixed = (await runIn(dir, ['specs', '--as-written'])).results.tests;
});
afterAll(() => rmSync(dir, { recursive: true }));

test.each(examples)('check, run and fix agree on $name', ({ name, after }) => {
  const file = `specs/${name}.md`;
  const result = corrected.find((each) => each.file === file);
  expect(result).toMatchObject({ status: 'passed' });
  expect(new Set(result.corrections.map((each) => each.name))).toEqual(new Set([name]));
  expect(findings).toContainEqual(
    expect.objectContaining({
      file,
      rule: name,
      severity: 'warning',
      line: result.corrections[0].line,
    }),
  );
  expect(readFileSync(join(dir, file), 'utf8')).toBe(after);
  expect(fixed.find((each) => each.file === file)).toMatchObject({
    status: 'passed',
    corrections: [],
  });
});

test('a second fix changes nothing', () => {
  expect(secondFix).toMatchObject({ code: 0, stdout: '', stderr: '' });
});

test('each page is that of a rule', () => {
  const pages = readdirSync(join(ROOT, 'docs/rules')).map((name) => name.replace(/\.md$/, ''));
  expect(pages.sort()).toEqual(RULES.map(({ name }) => name).sort());
});

const CLIENT = 'client = Rest(options: ClientOptions(key: "a.b:c"))';
const TIME = `install_mock(MockHttpClient(onRequest: (r) => r.respond_with(200, { time: 5 })))
${CLIENT}
ASSERT AWAIT client.time() IS NOT null`;
const BUILT_ACK = `
  line = MockWebSocket(onConnectionAttempt: (c) => c.respond_with_success(CONNECTED_MESSAGE))
  line.on_message((m) => line.send_to_client({ ...{ action: ACK, msgSerial: 0 }, res: [{ serials: ["s"] }] }))
  install_mock(line)
  client = Realtime(options: ClientOptions(key: "a.b:c"))
  ASSERT (AWAIT client.channels.get("a").publish("b", "c")).serials == ["s"]`;
const namesOf = (results) =>
  Object.fromEntries(
    Object.entries<any>(results).map(([name, each]) => [
      name,
      each.corrections.map((c) => c.name).join(),
    ]),
  );

test('what is odd on purpose, or is not sent by a mock, is left alone', async () => {
  const results = await runSnippets({
    'no comment': TIME,
    'a directive': `# as-written\n${TIME}`,
    'this rule': `${TIME} # as-written: time-as-list`,
    'another rule': `# as-written: ack-count\n${TIME}`,
    'malformed on purpose': `${TIME}\n# The reply is malformed on purpose.`,
    'above the statement': `# Deliberately an object\n${TIME}`,
    'about another statement': `${TIME} # deliberately not stored`,
    'another resource': TIME.replace('time()', 'request("GET", "/tide", version: 3)'),
    'a body that is only handed on': TIME.replace('time()', 'request("GET", "/time", version: 3)'),
    'an error that is only built':
      'e = { error: ErrorInfo(code: 40000) }\nASSERT e.error.code == 40000',
    'a refused wildcard':
      'Rest(options: ClientOptions(key: "a.b:c", clientId: "*")) FAILS WITH error',
    'a frame that code builds': BUILT_ACK,
    'the same, as written': `  # as-written${BUILT_ACK}`,
  });
  expect(Object.entries(namesOf(results)).filter(([, names]) => names)).toEqual([
    ['no comment', 'time-as-list'],
    ['another rule', 'time-as-list'],
    ['about another statement', 'time-as-list'],
    ['a frame that code builds', 'ack-count'],
  ]);
  expect(results['a frame that code builds'].status).toBe('passed');
});

test('--as-written neither edits nor fills in', async () => {
  const uninstalled = TIME.replace('{ time: 5 }', '[5]').replace(
    /install_mock\((.*)\)/,
    'mock = $1',
  );
  const results = await runSnippets({ TIME, BUILT_ACK, uninstalled }, ['--as-written']);
  expect(Object.values(results)).toMatchObject(
    Array(3).fill({ status: 'failed', corrections: [] }),
  );
});
