import { cpSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { Script } from 'node:vm';

const FILES = [
  'package.json',
  'build/ably-node.js',
  'build/liveobjects.js',
  'build/push.js',
  'build/react-native-push.js',
  'ably.d.ts',
  'liveobjects.d.ts',
];

/** Fills `folder` with the clean SDK, as `--sdk` takes it. */
export function copySdk(folder) {
  const installed = join(createRequire(import.meta.url).resolve('ably'), '..', '..');
  for (const file of FILES) cpSync(join(installed, file), join(folder, file));
}

/** Throws if the changed file does not compile, which would make any fault look caught. */
export function checkSyntax(source) {
  new Script(source);
}
