import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { discover } from '../../src/spec/discover.js';
import { readFixture, repositoryOf } from '../../src/spec/repository.js';
import { isWithin, parseSpecPoints } from '../../src/spec/spec-points.js';
import { project } from '../support/cli.js';

const SPEC = 'clone/uts/rest/unit/time.md';
const ODD = 'clone/uts/rest/unit/café (old).md';
const HELPER = 'clone/uts/objects/helpers/pool.md';
const clone = () =>
  project({
    [SPEC]: '',
    [ODD]: '',
    [HELPER]: '',
    'clone/uts/node_modules/x/a.md': '',
    'clone/specifications/features.md': '',
    'clone/submodules/ably-common/test-resources/keys.json': '[1]',
    'clone/.env': 'hidden',
    'secret.json': 'secret',
  });

describe('discover', () => {
  it('takes a clone, a glob, an odd name and lines', () => {
    const cwd = clone();
    const files = (...paths: string[]) => discover(paths, cwd).map(({ file }) => file);
    expect(files('clone', join(cwd, SPEC))).toEqual([HELPER, ODD, SPEC]);
    expect(files('clone/**/t*.md', ODD)).toEqual([ODD, SPEC]);
    expect(discover([`${SPEC}:9`, `${SPEC}:3:1`], cwd)).toEqual([{ file: SPEC, lines: [3, 9] }]);
    expect(discover([SPEC, `${SPEC}:9`], cwd)).toEqual([{ file: SPEC, lines: null }]);
  });

  it('says what is near a missing path', () => {
    const cwd = clone();
    for (const path of ['clone/uts/rset/unit/time.md', 'clone/uts/time.md:4']) {
      expect(() => discover([path], cwd)).toThrow(`did you mean ${SPEC}?`);
    }
    expect(() => discover(['clone/*.txt'], cwd)).toThrow('no Markdown file matches');
  });
});

describe('the repository', () => {
  it('is found from a spec', () => {
    const cwd = clone();
    expect(repositoryOf(SPEC, cwd)).toEqual({
      root: join(cwd, 'clone'),
      helpers: [HELPER],
      features: ['clone/specifications/features.md'],
    });
  });

  it('serves its fixtures and nothing else', () => {
    const cwd = clone();
    symlinkSync(join(cwd, 'secret.json'), join(cwd, 'clone/uts/link.json'));
    const common = 'ably-common/test-resources/keys.json';
    for (const path of [
      common,
      `submodules/${common}`,
      'keys.json',
      `../../../submodules/${common}`,
    ]) {
      expect(readFixture(SPEC, path, cwd)).toBe('[1]');
    }
    for (const path of ['../../../../secret.json', join(cwd, 'secret.json'), 'link.json']) {
      expect(() => readFixture(SPEC, path, cwd)).toThrow('outside the spec repository');
    }
    expect(() => readFixture(SPEC, '.env', cwd)).toThrow('hidden file');
    expect(() => readFixture(SPEC, 'secret.json', cwd)).toThrow('no fixture');
  });
});

describe('spec points', () => {
  it.each([
    ['TI1-TI3 - fields', 'TI1 TI2 TI3'],
    ['`MOP2a–c`', 'MOP2a MOP2b MOP2c'],
    ['RTN15g/g2, CHA-M5a and RSC1', 'RTN15g RTN15g2 CHA-M5a RSC1'],
    ['RSC22_Error1 - RSC2 applies', 'RSC22'],
    ['Unlike RSC2', ''],
  ])('reads %s', (text, points) => expect(parseSpecPoints(text).join(' ')).toBe(points));

  it.each([
    ['RTN15h1', 'rtn15', true],
    ['RTN15', 'RTN', true],
    ['RTN15', 'RTN1', false],
    ['RSL1aa', 'RSL1a', false],
    ['RTLM1', 'RTL', false],
    ['RTN15', 'RTN15a', false],
  ])('%s within %s is %s', (point, filter, within) => expect(isWithin(point, filter)).toBe(within));
});
