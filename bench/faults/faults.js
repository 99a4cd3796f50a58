// An adapter's list of faults, and the copies of its SDK that hold one each.
import { cpSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'yaml';
import { z } from 'zod';

/** Stops the bench with its message, and no stack trace. */
export class BenchError extends Error {}

const text = z.string().min(1);
const FaultList = z.array(
  z.strictObject({
    name: z.string().regex(/^[a-z0-9-]+$/),
    area: text,
    breaks: text,
    file: text,
    find: text,
    put: z.string(),
    test: text.optional(),
    cause: text.optional(),
  }),
);

export function readFaults(file) {
  const { data: faults, error } = FaultList.safeParse(parse(readFileSync(file, 'utf8')));
  if (error) throw new BenchError(`${file}:\n${z.prettifyError(error)}`);
  const names = faults.map(({ name }) => name);
  const repeated = names.find((name, index) => names.indexOf(name) !== index);
  if (repeated) throw new BenchError(`${file}: two faults are named ${repeated}`);
  return faults;
}

/** The text of the fault's file, with the fault in it. */
export function faultySource({ name, file, find, put }, cleanSdk, checkSyntax) {
  const path = join(cleanSdk, file);
  if (!existsSync(path)) throw new BenchError(`${name}: the SDK has no ${file}`);
  const parts = readFileSync(path, 'utf8').split(find);
  if (parts.length !== 2) {
    const matches = `matches ${parts.length - 1} times in ${file}`;
    throw new BenchError(`${name}: ${JSON.stringify(find)} ${matches}, and must match once`);
  }
  const source = parts.join(put);
  try {
    checkSyntax(source, path, cleanSdk);
  } catch (error) {
    throw new BenchError(`${name}: ${file} does not compile with the fault: ${error.message}`);
  }
  return source;
}

export function writeFaultyCopy(cleanSdk, folder, file, source) {
  cpSync(cleanSdk, folder, { recursive: true });
  writeFileSync(join(folder, file), source);
}
