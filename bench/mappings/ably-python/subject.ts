import { execFileSync } from 'node:child_process';
import { appendFileSync, cpSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { cachedInterpreter } from '../../../adapters/ably-python/interpreter.js';

const ADAPTER = resolve('adapters/ably-python');
const python = await cachedInterpreter(ADAPTER);

function linesOf(code: string): string[] {
  const printed = execFileSync(python, ['-c', code], { cwd: ADAPTER, encoding: 'utf8' });
  return printed.trim().split(/\r?\n/);
}

const [installed = ''] = linesOf('import ably; print(ably.__path__[0])');

export function mappedValues(): string[] {
  return linesOf(`
from uts_ably import idioms, statics
print(*idioms.FIELDS, *idioms.SPELLINGS, *idioms.METHODS, *statics.STATICS, sep="\\n")`);
}

export function copyWith(folder: string, statement: string): void {
  const copy = join(folder, 'ably');
  cpSync(installed, copy, { recursive: true, preserveTimestamps: true });
  cpSync('bench/mappings/ably-python/corrupt.py', join(copy, 'corrupt.py'));
  const tools = 'from ably.corrupt import argument, field, result, skip';
  appendFileSync(join(copy, '__init__.py'), `\n${tools}\n${statement}\n`);
}
