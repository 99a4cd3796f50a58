import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { structuredPatch } from 'diff';
import { ancestors, displayPath, isInside } from '../spec/paths.js';
import { isClone, repositoryOf } from '../spec/repository.js';

/** A file's change, as `git apply` takes it. It is made of bytes, so that any encoding survives. */
export function patchOf(path: string, cwd: string, before: Buffer, after: Buffer): Buffer {
  const name = displayPath(path, rootOf(path, cwd));
  const [old, fresh] = [quoted(`a/${name}`), quoted(`b/${name}`)];
  const header = Buffer.from(`diff --git ${old} ${fresh}\n--- ${old}\n+++ ${fresh}\n`);
  const texts = [before.toString('latin1'), after.toString('latin1')] as const;
  const { hunks } = structuredPatch(old, fresh, ...texts, '', '', { context: 3 });
  const lines = hunks.flatMap(({ oldStart, oldLines, newStart, newLines, lines }) => [
    `@@ -${oldStart},${oldLines} +${newStart},${newLines} @@`,
    ...lines,
  ]);
  return Buffer.concat([header, Buffer.from(`${lines.join('\n')}\n`, 'latin1')]);
}

/** A patch names files from the root of their checkout, or of their copy of the specs. */
function rootOf(path: string, cwd: string): string {
  const above = ancestors(dirname(path));
  const root = above.find((each) => existsSync(join(each, '.git'))) ?? above.find(isClone);
  return root ?? (isInside(path, cwd) ? cwd : repositoryOf(path, cwd).root);
}

function quoted(name: string): string {
  if (!/[\p{Cc}" \\]/u.test(name)) return name;
  const octal = (char: string): string =>
    [...Buffer.from(char)].map((byte) => `\\${byte.toString(8).padStart(3, '0')}`).join('');
  return `"${name.replace(/[\p{Cc}"\\]/gu, octal)}"`;
}
