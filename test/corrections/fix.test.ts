import { execFileSync } from 'node:child_process';
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { applyPass, offsetAfter, offsetBefore } from '../../src/corrections/edits.js';
import { BIN, cli, project } from '../support/cli.js';
import { describeRealSpecs, SPEC_REPO } from '../support/real-specs.js';
import { specOf } from '../support/spec.js';

const spec = (error: string, time: string) =>
  specOf({
    'Café’s clock': `m.queue_response(500, { error: {\n  ${error}\n} })\nm.queue_response(200, ${time})\nAWAIT c.time()`,
  });
const BEFORE = spec('code: 50000 # odd', '{ time: 5 }');
const AFTER = spec('code: 50000, # odd\n  statusCode: 500,\n  message: "Error"', '[5]');
const FORMS: Record<string, (text: string) => Buffer> = {
  'plain name': (text) => Buffer.from(text),
  crlf: (text) => Buffer.from(text.replaceAll('\n', '\r\n')),
  mixed: (text) => Buffer.from(text.replace('\n', '\r\n').trimEnd()),
  bom: (text) => Buffer.from(`\ufeff${text}`),
  utf16le: (text) => Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`, 'utf16le'),
  utf16be: (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
  windows: (text) => Buffer.from(text.replace('’', '\x92'), 'latin1'),
};
const filesOf = (text: string) =>
  Object.fromEntries(
    Object.entries(FORMS).map(([name, encode]) => [`uts/${name}.md`, encode(text)]),
  );
const read = (dir: string) =>
  Object.fromEntries(
    Object.keys(filesOf('xx')).map((name) => [name, readFileSync(join(dir, name))]),
  );
const patchOf = (cwd: string, ...args: string[]) =>
  execFileSync(process.execPath, [BIN, 'fix', '--diff', ...args], { cwd });

test('fix keeps each encoding and line ending, and goes on past a file that it cannot read', async () => {
  const dir = project({ ...filesOf(BEFORE), 'uts/binary.md': Buffer.from([1, 2, 0, 3]) });
  const { code, stderr } = await cli(['fix', 'uts'], { cwd: dir });
  expect(read(dir)).toEqual(filesOf(AFTER));
  expect(stderr).toMatch(/cannot read .*binary\.md/);
  expect(code).toBe(1);
});

test('--diff changes nothing, and git applies its patch', () => {
  const dir = project(filesOf(BEFORE));
  execFileSync('git', ['init', '-q'], { cwd: dir });
  const input = patchOf(join(dir, 'uts'), '.');
  expect(read(dir)).toEqual(filesOf(BEFORE));
  execFileSync('git', ['apply', '--whitespace=nowarn'], { cwd: dir, input });
  expect(read(dir)).toEqual(filesOf(AFTER));
});

test('--rule selects, and names the nearest to a rule that does not exist', async () => {
  const dir = project({ 'a.md': BEFORE });
  await cli(['fix', 'a.md', '--rule', 'time-as-list'], { cwd: dir });
  expect(readFileSync(join(dir, 'a.md'), 'utf8')).toBe(spec('code: 50000 # odd', '[5]'));
  expect(await cli(['fix', 'a.md', '--rule', 'time-as-lst'], { cwd: dir })).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('did you mean time-as-list?'),
  });
});

test('a character that no edit touches can be traced through the edits and back', () => {
  const pieces = fc.array(fc.tuple(fc.string({ minLength: 1 }), fc.string(), fc.string()));
  const property = fc.property(pieces, (parts) => {
    let text = '';
    const kept: number[] = [];
    const pass = parts.map(([untouched, old, fresh]) => {
      kept.push(text.length);
      text += untouched + old;
      return { start: text.length - old.length, end: text.length, text: fresh };
    });
    for (const offset of kept) {
      const moved = offsetAfter([pass], offset + 1, 'start') - 1;
      expect(applyPass(text, pass)[moved]).toBe(text[offset]);
      expect(offsetBefore([pass], moved + 1, 'start') - 1).toBe(offset);
    }
  });
  fc.assert(property, { seed: 1 });
});

describeRealSpecs("fix on Ably's specs", () => {
  test('its patch applies, and leaves nothing to correct and no erratum stale', async () => {
    const dir = project();
    for (const folder of ['uts', 'specifications']) {
      cpSync(join(SPEC_REPO, folder), join(dir, folder), { recursive: true });
    }
    execFileSync('chmod', ['-R', 'u+w', dir]);
    execFileSync('git', ['init', '-q'], { cwd: dir });
    execFileSync('git', ['apply', '--whitespace=nowarn'], { cwd: dir, input: patchOf(dir, '.') });
    expect(await cli(['fix', '.', '--diff'], { cwd: dir })).toEqual({
      code: 0,
      stdout: '',
      stderr: '',
    });
  });
});
