import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseFeatures } from '../../src/idl/parse.js';
import { apiFrom, shippedApi } from '../../src/idl/shipped.js';
import { showSignature, showType } from '../../src/idl/types.js';
import { ACTIONS, FLAGS } from '../../src/idl/wire-codes.js';
import { cli, project, ROOT } from '../support/cli.js';
import { describeRealSpecs, SPEC_REPO } from '../support/real-specs.js';
import { runIn, specOf } from '../support/spec.js';

const HARBOUR = readFileSync(
  join(ROOT, 'test/idl/fixtures/harbour/specifications/features.md'),
  'utf8',
);
const [PROSE, INDENTED] = HARBOUR.split('## Interface Definition {#idl}\n');
const IDL = INDENTED.replace(/^ {4}/gm, '');

const read = (idl: string) => parseFeatures(`## IDL\n\n\`\`\`\n${idl}\n\`\`\`\n`, 'features.md');
const withoutPlaces = (value: unknown) =>
  JSON.parse(JSON.stringify(value, (key, item) => (/^(line|file)$/.test(key) ? undefined : item)));

test('idl prints members, parameters in order, defaults, spec points and codes', async () => {
  const cwd = project({ 'specifications/features.md': HARBOUR, 'uts/a.md': '' });
  const { code, stdout, stderr } = await cli(['idl', '.'], { cwd });
  expect([code, stderr]).toEqual([0, '']);
  const { sources, types, enums } = JSON.parse(stdout);
  expect(sources).toEqual(['specifications/features.md']);
  expect(types.find(({ name }) => name === 'Harbour').members[2]).toMatchObject({
    name: 'moor',
    async: true,
    returns: { name: 'Mooring' },
    points: ['HB1'],
    line: 21,
    parameters: [
      { name: 'vessel', type: { name: 'String' }, points: ['HB1b'] },
      { name: 'berth', optional: true },
      { name: 'hours', default: '12' },
      { name: 'at', type: { name: 'Tide', nullable: true } },
    ],
  });
  expect(enums.find(({ name }) => name === 'Tide').members).toMatchObject(
    ['EBB', 'SLACK', 'FLOOD'].map((name, code) => ({ name, code })),
  );
});

test('idl refuses a path that is not there, and says when it prints what ships', async () => {
  const cwd = project({ 'package.json': '{}' });
  expect(await cli(['idl', 'gone'], { cwd })).toMatchObject({ code: 2, stdout: '' });
  expect((await cli(['idl'], { cwd })).stderr).toContain('the model that ships');
});

test.each([
  [
    'a fence',
    `${PROSE}## Interface Definition\n\n\`\`\`\n${IDL}\`\`\`\n\n## After\n\n    class No:`,
  ],
  [
    'Textile',
    `${PROSE.replaceAll('`', '@').replace(/^- /gm, '* ')}h2(#idl). Interface Definition\n\n<pre>\n${IDL.replaceAll('>', '&gt;')}</pre>\n`,
  ],
  ["Textile's bc..", `${PROSE}h2(#idl). Interface Definition\n\nbc[python]..${IDL}\nh2. After\n`],
])('IDL in %s gives the same model', (_form, document) => {
  expect(withoutPlaces(parseFeatures(document, 'a'))).toEqual(
    withoutPlaces(parseFeatures(HARBOUR, 'b')),
  );
});

test.each([
  ['a(String key, Int n?)', '(key: String, n: Int)'],
  ['a(since Time?, [byte] blob) => io', '(since: Time?, blob: [byte]) => io'],
  ['a(Buoy[], tags?: [String: Int]) -> Buoy[][]', '([Buoy], tags: Dict<String, Int>) -> [[Buoy]]'],
  ['a((Buoy) -> listener, (() ->) done)', '(listener: (Buoy) ->, done: () ->)'],
  ['a(f: ((Buoy?) -> io (String | Buoy))?): Int', '(f: ((Buoy?) => io String | Buoy)?) -> Int'],
  [
    "a: { depth: Number, side: 'port' | 'starboard' }",
    "{ depth: Number, side: 'port' | 'starboard' }",
  ],
  ['a?: readonly List<[String, Chart::Mark]>', '[[String, Chart::Mark]]?'],
  ['a: String default "https://example.test" // AB1', 'String'],
  ['a: // left to the platform', 'any'],
])('the notation %s', (line, shown) => {
  const { types, warnings } = read(`class A:\n  ${line}`);
  const [member] = types[0].members;
  expect(warnings).toEqual([]);
  expect(member.kind === 'field' ? showType(member.type) : showSignature(member)).toBe(shown);
});

test('a bad line gets a warning at its place, and costs only itself', () => {
  const { types, warnings } = read(
    [
      'class Quay extends :',
      '  depth: Int',
      '  width Int Int',
      '  load(cargo: String -> Int',
      '  lift(',
      '    weight: <>,',
      '    height: Int',
      '  ) => io',
      'clas Crane:',
      '  reach: Int',
    ].join('\n'),
  );
  expect(warnings.map(({ span }) => span.slice(0, 2).join(':'))).toEqual([
    ...['4:20', '6:9', '7:22', '9:13', '12:1'],
  ]);
  expect(types).toMatchObject([
    {
      name: 'Quay',
      members: [{ name: 'depth' }, { parameters: [{ name: 'weight' }, { name: 'height' }] }],
    },
    { name: 'Crane', members: [{ name: 'reach' }] },
  ]);
});

test('damage to one line never throws, and leaves what the other lines declare', () => {
  const lines = IDL.split('\n');
  const declared = (idl: string[]) =>
    read(idl.join('\n')).types.flatMap(({ name, members }) =>
      members.map((member) => [member.line, `${name}.${member.name}`].join()),
    );
  const whole = declared(lines);
  const oneLiners = [...lines.keys()].filter((index) => /^ {2}[+a-z].*[^(]$/.test(lines[index]));
  const junk = fc.string({ unit: fc.constantFrom(...'()[]<>{}:,?|"-> aZ'), maxLength: 30 });
  fc.assert(
    fc.property(
      fc.constantFrom(...oneLiners),
      fc.integer({ min: 3, max: 40 }),
      junk,
      (index, cut, text) => {
        const damaged = lines.with(index, lines[index].slice(0, cut) + text);
        const others = whole.filter((each) => !each.startsWith(`${index + 4},`));
        expect(declared(damaged)).toEqual(expect.arrayContaining(others));
      },
    ),
    { seed: 11, numRuns: 200 },
  );
});

test('check and run report a bad line, and the tests still run', async () => {
  const cwd = project({
    'specifications/features.md': HARBOUR.replace('pilot: String?', 'pilot: String??!'),
    'uts/a.md': specOf({ 'rest/unit/HB1/a-0': 'ASSERT Tide.FLOOD == 2' }),
  });
  const checked = await cli(['check', 'uts', '--json'], { cwd });
  expect(JSON.parse(checked.stdout).findings).toMatchObject([
    { rule: 'idl', severity: 'warning', file: 'specifications/features.md', line: 20, column: 22 },
  ]);
  const { code, results } = await runIn(cwd, ['uts']);
  expect([checked.code, code]).toEqual([0, 0]);
  expect(results.problems).toMatchObject([{ severity: 'warning', span: [20, 22, 20, 23] }]);
});

test("the user's type replaces the snapshot's, and a second document only adds to it", () => {
  const api = apiFrom([
    read('class Message:\n  cargo: Int\nclass Loop extends Loop:'),
    read('class Message:\n  cargo: String\n  text: String'),
  ]);
  expect(api.memberNames('Message')).toEqual(['cargo', 'text', 'toJson', 'toMap']);
  expect(api.field('Message', 'cargo').type).toMatchObject({ name: 'Int' });
  expect(api.lineage('Loop')).toEqual(['Loop']);
  expect(api.type('Connection')).toBeDefined();
});

test('the shipped model fills in generics, names enums written in place, and has the codes', () => {
  const api = shippedApi();
  const codes = (type: string) =>
    Object.fromEntries(api.enum(type).members.map(({ name, code }) => [name, code]));
  expect(showSignature(api.methods('Connection', 'on')[1])).toBe(
    '(ConnectionEvent, (ConnectionStateChange) ->)',
  );
  expect(api.field('DevicePushDetails', 'state').type).toMatchObject({ name: 'DevicePushState' });
  expect(codes('ProtocolMessageAction')).toEqual(ACTIONS);
  expect(codes('Flag')).toEqual(FLAGS);
  expect(ACTIONS).toMatchObject({ ATTACH: 10, PING: 22, PONG: 23 });
  expect(codes('ChannelMode')).toMatchObject({ PRESENCE: 1 << 16, ANNOTATION_PUBLISH: 1 << 21 });
});

describeRealSpecs('the real IDL', () => {
  test('parses whole, and the snapshot has its facts', async () => {
    const { stdout, stderr } = await cli(['idl', SPEC_REPO]);
    const { types, enums } = withoutPlaces(JSON.parse(stdout));
    expect(stderr).toBe('');
    expect({ types, enums }, 'run "npm run refresh-idl"').toEqual(
      withoutPlaces({ types: shippedApi().model.types, enums: shippedApi().model.enums }),
    );
  });
});
