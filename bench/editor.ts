// npm run bench:editor: how soon the language server answers an edit to the largest upstream spec.
// Exits 1 if a median is over a tenth of the speed bench's baseline.
import { spawnSync } from 'node:child_process';
import { readFileSync, statSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { relative, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import glob from 'fast-glob';
import type * as runner from '../src/api/index.js';
import { Editor } from '../test/editor/client.js';
import { specRepo } from './spec-repo.js';

const TARGET = 0.1;
const BASELINE_ROUNDS = 5;
const TYPED = 'ASSERT client.connection.state == ConnectionState.connected';
const NEW_LINES = 20;

async function millisecondsOf(work: () => unknown): Promise<number> {
  const began = performance.now();
  await work();
  return performance.now() - began;
}

const median = (values: number[]): number => values.toSorted((a, b) => a - b)[values.length >> 1]!;

async function measureBaseline(repo: string): Promise<number> {
  const { load }: typeof runner = await import(pathToFileURL('dist/index.js').href);
  const { tests } = await load({ paths: [repo], tier: ['unit'], cache: false });
  const args = ['bench/speed/baseline.js', ...new Set(tests.map(({ file }) => file))];
  const times: number[] = [];
  for (let round = 0; round < BASELINE_ROUNDS; round++) {
    times.push(await millisecondsOf(() => spawnSync(process.execPath, args, { stdio: 'inherit' })));
  }
  return median(times);
}

/** Each time runs from the edit's leaving the editor to the answer's coming back. None is warm-up. */
async function measureEdits(editor: Editor, file: string): Promise<Record<string, number[]>> {
  const insert = async (offset: number, text: string): Promise<unknown> => {
    editor.replace(file, offset, offset, text);
    return editor.findings(file);
  };
  const text = editor.text(file);
  const middle = text.indexOf('\nASSERT', text.length / 2);
  const keystrokes: number[] = [];
  const completions: number[] = [];
  for (const [index, key] of [...`\n${TYPED}`].entries()) {
    keystrokes.push(await millisecondsOf(() => insert(middle + index, key)));
    completions.push(await millisecondsOf(() => editor.completion(file, middle + index + 1)));
  }
  const newLines: number[] = [];
  for (let count = 0; count < NEW_LINES; count++) {
    newLines.push(await millisecondsOf(() => insert(text.indexOf('\n'), '\n')));
  }
  return {
    'findings after a keystroke': keystrokes,
    'findings after a line that moves every test': newLines,
    completion: completions,
  };
}

const repo = specRepo();
const [largest] = glob
  .sync('uts/**/*.md', { cwd: repo, absolute: true })
  .sort((a, b) => statSync(b).size - statSync(a).size) as [string];
const baseline = await measureBaseline(repo);

const editor = await Editor.start(resolve('bin/uts-runner.js'), repo);
const opening = await millisecondsOf(() => {
  editor.write(largest, readFileSync(largest, 'utf8'));
  return editor.findings(largest);
});
const measured = await measureEdits(editor, largest);
await editor.stop();
if (editor.complaints.length > 0) throw new Error(editor.complaints.join('\n'));

console.log(`${relative(repo, largest)}, Node ${process.version}, ${availableParallelism()} cores`);
console.log(`baseline ${Math.round(baseline)} ms; first findings after ${Math.round(opening)} ms`);
console.table(
  Object.entries(measured).map(([name, times]) => {
    const ratio = median(times) / baseline;
    if (ratio > TARGET) process.exitCode = 1;
    return {
      name,
      edits: times.length,
      'median ms': Math.round(median(times)),
      'slowest ms': Math.round(Math.max(...times)),
      '× baseline': Number(ratio.toFixed(3)),
      'at most': TARGET,
      met: ratio <= TARGET,
    };
  }),
);
