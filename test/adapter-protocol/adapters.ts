import { fileURLToPath } from 'node:url';
import { BIN } from '../support/cli.js';

const exec = (...words: string[]) =>
  `exec:${[process.execPath, ...words].map((word) => `"${word}"`).join(' ')}`;
export const fixture = (name: string) =>
  fileURLToPath(new URL(`fixtures/${name}`, import.meta.url));

export const SERVED = exec(BIN, 'adapter-serve');
export const RECORDER = exec(fixture('recorder.js'));
export const THREADED = exec(fixture('threaded.js'));
export const unruly = (mode = 'plain') => exec(fixture('unruly.js'), mode);
export const tampered = (...faults: string[]) => exec(fixture('tamper.js'), BIN, ...faults);

export const CLIENT = 'client = Rest(options: ClientOptions(key: "a.b:c"))\n';
