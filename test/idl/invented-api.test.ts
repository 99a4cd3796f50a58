import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { BIN, cli, project, ROOT } from '../support/cli.js';
import { runIn, specOf } from '../support/spec.js';

const HARBOUR = join(ROOT, 'test/idl/fixtures/harbour');
const CLIENT = 'harbour = Rest(options: ClientOptions(key: "a.b:c")).harbour\n';

const SOUND = {
  'named arguments go to their places': `${CLIENT}m = AWAIT harbour.moor(hours: 3, vessel: "Tern")
ASSERT m.vessel == "Tern" AND m.hours == 3 AND m.berth IS null`,
  'positional ones take the places that are left': `${CLIENT}m = AWAIT harbour.moor(7, vessel: "Tern")
ASSERT m.berth == 7 AND m.hours == 12`,
  'an enum goes in and comes out': `${CLIENT}m = AWAIT harbour.moor("Tern", at: Tide.SLACK)
ASSERT m.at == Tide.slack AND harbour.tide == FLOOD AND harbour.tide IS Tide`,
  'an enum has the codes of its clause':
    'ASSERT Tide.fromInt(2) == Tide("flood") AND Tide.EBB == 0',
  'a record, whole or field by field': `${CLIENT}ASSERT harbour.book(Passage(from: "a", to: "b"), "n") == "a/b/n"
ASSERT harbour.book(notes: "n", to: "b", from: "a") == "a/b/n"`,
  'an option': 'ASSERT Rest(key: "a.b:c", homePort: "Leith").harbour.pilot == "Leith"',
  'a class': `tug = Tug(power: 4, name: "Bess")
ASSERT tug IS Tug AND tug.tow(to: "sea", vessel: "Tern") == "Bess x4 tows Tern to sea"`,
  'a static method': 'ASSERT Tug.largest(among: ["Tern", "Petrel"]) == "Petrel"',
  'an unset field': `${CLIENT}ASSERT harbour.pilot IS null`,
};
const MISSPELT = {
  'Harbour.moor has no parameter huors; did you mean hours?': `${CLIENT}ASSERT harbour.moor("Tern", huors: 3) IS NOT null`,
  'Harbour has no member pliot; did you mean pilot?': `${CLIENT}ASSERT harbour.pliot IS null`,
  'Mooring has no member birth; did you mean berth?': `${CLIENT}ASSERT (AWAIT harbour.moor("Tern")).birth IS null`,
  'Tide has no member flod; did you mean flood?': `${CLIENT}ASSERT harbour.tide != "flod"`,
};

const clone = () =>
  project({
    'clone/specifications/features.md': readFileSync(join(HARBOUR, 'specifications/features.md')),
    'clone/uts/harbour.md': specOf({ ...SOUND, ...MISSPELT }),
    'own/outside.md': specOf({ 'rest/unit/RSC1/outside-0': 'ASSERT Tide.EBB == 0' }),
  });

test.each([
  ['in process', 'ably-js'],
  ['over the protocol', `exec:"${process.execPath}" "${BIN}" adapter-serve`],
])('an API that only the IDL and the SDK know works %s', async (_where, adapter) => {
  const flags = ['--adapter', adapter, '--sdk', join(HARBOUR, 'sdk'), '--jobs', '1'];
  const { tests } = (await runIn(clone(), ['clone/uts', 'own', ...flags])).results;
  expect(tests.map(({ status, message }) => [status, message])).toEqual([
    ...Object.keys(SOUND).map(() => ['passed', null]),
    ...Object.keys(MISSPELT).map((message) => ['invalid', message]),
    // In the same run, a spec from outside the clone has the API that ships.
    ['invalid', expect.stringContaining('unknown name Tide')],
  ]);
});

test('check knows it too', async () => {
  const { stdout } = await cli(['check', 'clone/uts', '--json'], { cwd: clone() });
  const errors = JSON.parse(stdout).findings.filter(({ severity }) => severity === 'error');
  expect(errors.map(({ message }) => message)).toEqual(Object.keys(MISSPELT));
});
