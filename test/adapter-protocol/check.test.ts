import { expect, test } from 'vitest';
import { THREAD_CHECKS } from '../../src/adapter-protocol/check/thread-checks.js';
import { cli, project } from '../support/cli.js';
import { tampered, unruly } from './adapters.js';

const check = (adapter: string) => cli(['adapter-check', '--adapter', adapter], { cwd: project() });
const wrong = (stdout: string) =>
  [...stdout.matchAll(/^ {2}wrong +(.*)/gm)].map(([, name]) => name);

test('ably-js passes every check', async () => {
  const { code, stdout } = await check('ably-js');
  expect(stdout).toMatch(/\n\d+ ok, 0 wrong, 0 skipped/);
  expect(code).toBe(0);
});

test('each fault is found by its own check, and by no other', async () => {
  const faults = 'missingIsRaised bytesAsText enumAsText hidesTimers ignoresSet ignoresSeed';
  const { code, stdout } = await check(
    tampered(...faults.split(' '), 'ignoresAdvance', 'copiesListeners'),
  );
  expect(wrong(stdout)).toEqual([
    'set: a field takes a value',
    'values: bytes come back as bytes',
    'values: a state is an enum',
    'callStatic: Message.fromEncoded decodes',
    'errors: a missing method is not error 1',
    'clock: the SDK reads the time of begin and advance',
    'clock: a timeout runs when it is due, and closes its connection',
    'randomness: a seed gives the same nonce again',
    'invoke: off finds the listener that on added',
  ]);
  expect(stdout).toContain('nextTimer is null while a request waits for its timeout');
  expect(code).toBe(1);
});

test('an adapter that does not stop for the spec, or mishandles threads, is found', async () => {
  const { stdout } = await check(
    tampered('neverPauses', 'neverRests', 'servesOneCall', 'locksOut'),
  );
  expect(wrong(stdout)).toContain('settle: it stops after a finish');
  expect(wrong(stdout)).toEqual(expect.arrayContaining(Object.keys(THREAD_CHECKS)));
});

test('an adapter of another version is refused', async () => {
  const { code, stderr } = await check(unruly('future'));
  expect(stderr).toMatch(/protocol version 3/);
  expect(code).toBe(2);
});

test('a crash at the start of every test is reported once', async () => {
  const { code, stdout } = await check(unruly('stillborn'));
  expect(wrong(stdout)).toEqual(['start: a test begins, builds a client and ends']);
  expect(stdout.match(/last words/g)).toHaveLength(1);
  expect(code).toBe(1);
});
