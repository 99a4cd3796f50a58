import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { project } from '../support/cli.js';
import { runIn, runSnippets } from '../support/spec.js';
import { CLIENT, fixture, RECORDER, THREADED } from './adapters.js';

const linesOf = (file: string) =>
  readFileSync(file, 'utf8')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));

test('an adapter of version 1 is asked just what the first release asked it', async () => {
  const cwd = project({ 'a.md': readFileSync(fixture('version-1.md'), 'utf8') });
  const { results } = await runIn(cwd, ['a.md', '--adapter', RECORDER]);
  expect(results.tests).toMatchObject([{ status: 'passed' }]);
  // The first release of the runner wrote this file, from the same spec and adapter.
  expect(linesOf(join(cwd, 'requests.jsonl'))).toEqual(linesOf(fixture('version-1.jsonl')));
});

const CASES: Record<string, [code: string, status: string, message?: RegExp]> = {
  'a field that blocks is waited for': [
    'began = now()\nASSERT client.clientId == "ada"\nASSERT now() - began == 500',
    'passed',
  ],
  'a call that blocks may raise': [
    'client.locked() FAILS WITH error\nASSERT error == "refused"',
    'passed',
  ],
  'a field written as a call is read': ['ASSERT client.clientId() == "ada"', 'passed'],
  'a crash is no error': ['client.time() FAILS WITH error', 'failed', /crashed: NullPointer/],
  "an unset field of the SDK's own is null": ['ASSERT client.unset IS null', 'passed'],
  'an absent member is not': ['ASSERT client.nowhere IS null', 'invalid', /no member nowhere/],
  'a method is a value only if the SDK has it': [
    'ASSERT client.stats IS NOT null\nASSERT client.batchPublish IS null',
    'passed',
  ],
  'a call has its signature': [
    `sent = parse_json(client.request("GET", "/", 3))
     ASSERT sent.signature.parameters[2] == {name: "version", type: "Int"}
     ASSERT sent.signature.returns == "HttpPaginatedResponse" AND sent.signature["async"] == true`,
    'passed',
  ],
  'a constant written as a string is an enum': [
    `unit = parse_json(client.stats(unit: "day")).args[0].fields.unit
     ASSERT unit["$"] == "enum" AND unit.name == "DAY" AND unit.text == "day"`,
    'passed',
  ],
  'a bare map has its declared type, at any depth': [
    `given = parse_json(Rest({defaultTokenParams: {ttl: 5}, authParams: {ttl: "5"}}).given)
     ASSERT given.type == "ClientOptions" AND given.fields.defaultTokenParams.type == "TokenParams"
     ASSERT "type" NOT IN given.fields.authParams`,
    'passed',
  ],
  'a lack in a bare map': ['Rest({defaultTokenParams: {nonce: "n"}})', 'unsupported', /no nonce/],
  'a lacking parameter, by position': [
    'client.request("GET", "/", 3, null, null, {a: "b"})',
    'unsupported',
    /no headers/,
  ],
  'the model is sent': [
    `types = parse_json(client.api)
     ASSERT types.PresenceAction["values"]["ENTER"] == 2 AND types.Message.kind == "data"
     ASSERT "EventEmitter" IN types.Connection["extends"]
     ASSERT types.RestChannel.methods.history[0].returns == "PaginatedResult<Message>"`,
    'passed',
  ],
  'a thread that will not end costs no test': ['ASSERT client.leak()', 'passed'],
  'the next test has a new process, with the model': [
    'ASSERT client.tests == 1 AND client.api CONTAINS "RestChannel"',
    'passed',
  ],
};

describe('an adapter of version 2', () => {
  let results: Awaited<ReturnType<typeof runSnippets>>;
  beforeAll(async () => {
    const snippets = Object.entries(CASES).map(([name, [code]]) => [
      name,
      CLIENT + code.replace(/^ +/gm, ''),
    ]);
    const flags = ['--jobs', '1', '--adapter', THREADED];
    results = await runSnippets(Object.fromEntries(snippets), flags);
  });

  test.each(Object.entries(CASES))('%s', (name, [, status, message]) => {
    expect(results[name]).toMatchObject({
      status,
      message: message ? expect.stringMatching(message) : null,
    });
  });

  test('a result names the ignored parameter that its test gave', () => {
    expect(results['a call has its signature'].ignoredOptions).toEqual([
      'RestClient.request(version)',
    ]);
  });
});
