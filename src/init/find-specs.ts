import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { displayPath, isFolder, isInside } from '../spec/paths.js';
import { isClone } from '../spec/repository.js';

/** Where the user's clone of ably/specification is, and how CI can get the same one. */
export interface FoundClone {
  path: string;
  isInProject: boolean;
  isSubmodule: boolean;
  commit: string | null;
}

/** Looks in the project, two folders deep, then at UTS_SPEC_REPO, then beside the project. */
export function findClone(given: readonly string[], cwd: string): FoundClone | null {
  const inProject = subfolders(cwd).flatMap((folder) => [folder, ...subfolders(folder)]);
  const beside = ['specification', 'ably-specification'].map((name) => join(cwd, '..', name));
  const candidates =
    given.length > 0 ? given : [...inProject, process.env.UTS_SPEC_REPO ?? [], ...beside].flat();
  const clone = candidates.map((each) => resolve(cwd, each)).find(isClone);
  if (!clone) return null;
  const path = displayPath(clone, cwd) || '.';
  const modules = join(cwd, '.gitmodules');
  const listed = existsSync(modules) ? readFileSync(modules, 'utf8').split('\n') : [];
  return {
    path,
    isInProject: isInside(clone, cwd),
    isSubmodule: listed.some((line) => line.trim().replace(/^path\s*=\s*/, '') === path),
    commit: commitOf(clone),
  };
}

function subfolders(folder: string): string[] {
  try {
    return readdirSync(folder)
      .filter((name) => !name.startsWith('.') && name !== 'node_modules')
      .map((name) => join(folder, name))
      .filter(isFolder);
  } catch {
    return [];
  }
}

function commitOf(clone: string): string | null {
  if (!existsSync(join(clone, '.git'))) return null;
  const { stdout } = spawnSync('git', ['rev-parse', 'HEAD'], { cwd: clone, encoding: 'utf8' });
  return /^[\da-f]{40,}/.exec(stdout ?? '')?.[0] ?? null;
}
