import { existsSync, realpathSync } from 'node:fs';
import { basename, dirname, join, relative, resolve, sep } from 'node:path';
import { readText, UnreadableFile } from '../diagnostics/read-text.js';
import { realOrSame, whyOutOfBounds } from './links.js';
import { markdownFiles } from './markdown-files.js';
import { ancestors, displayPath, isFile, isFolder, isInside } from './paths.js';

export interface Repository {
  /** Absolute. A spec reads nothing outside it. */
  root: string;
  /** Helper specs, nearest to the file first. Like `features`, relative to the working directory. */
  helpers: string[];
  features: string[];
}

const FIXTURE_FOLDERS = [
  'submodules',
  'submodules/ably-common',
  'submodules/ably-common/test-resources',
  'ably-common/test-resources',
];

export function isClone(folder: string): boolean {
  const has = (name: string) => isFolder(join(folder, name));
  return has('uts') && (has('specifications') || has('submodules'));
}

/** What surrounds a spec file (or folder): its clone of ably/specification, or the user's project. */
export function repositoryOf(file: string, cwd: string): Repository {
  const folder = folderOf(file, cwd);
  const { root, specs } = locate(folder, cwd);
  const above = ancestors(folder).filter((each) => isInside(each, root));
  const helpers = [
    ...above.flatMap((each) => markdownFiles(join(each, 'helpers'), root, 0).sort()),
    ...markdownFiles(specs, root, 4).filter(isInHelpers).sort(),
  ];
  const shown = [...new Set(helpers)].map((each) => displayPath(each, cwd));
  return { root, helpers: shown, features: featuresIn(root, cwd) };
}

/** As `repositoryOf`, without the search for helpers. */
export function featuresOf(file: string, cwd: string): Pick<Repository, 'root' | 'features'> {
  const { root } = locate(folderOf(file, cwd), cwd);
  return { root, features: featuresIn(root, cwd) };
}

function featuresIn(root: string, cwd: string): string[] {
  return markdownFiles(join(root, 'specifications'), root, 0)
    .filter((each) => /features\.md$/.test(each) && !whyOutOfBounds(each, root))
    .sort((a, b) => a.length - b.length)
    .map((each) => displayPath(each, cwd));
}

/** The root of the repository that holds a spec file or a folder. */
export function rootOf(path: string, cwd: string): string {
  return locate(folderOf(path, cwd), cwd).root;
}

/** Throws if a link leads a spec file out of its repository. `path` is absolute. */
export function requireInBounds(path: string, cwd: string): void {
  if (realOrSame(path) === resolve(path)) return;
  const reason = whyOutOfBounds(path, locate(dirname(resolve(path)), cwd).root);
  if (reason) throw new UnreadableFile(path, reason);
}

export function isInHelpers(path: string): boolean {
  return basename(dirname(path)) === 'helpers';
}

/**
 * The file that a spec names by `path`, from its own folder, any folder above it in the repository,
 * or ably-common. Null when there is none. Throws when the path leads out of the repository.
 */
export function resolveReference(file: string, path: string, cwd: string): string | null {
  const folder = folderOf(file, cwd);
  const { root, specs } = locate(folder, cwd);
  const bases = [
    ...ancestors(folder).filter((each) => isInside(each, root)),
    specs,
    ...FIXTURE_FOLDERS.map((each) => join(root, each)),
  ];
  const refusal = () => new Error(`${path} is outside the spec repository, so it is not read`);
  const candidates = bases.map((base) => resolve(base, path));
  if (path.startsWith('uts/')) candidates.push(resolve(specs, path.slice('uts/'.length)));
  const inside = candidates.filter((each) => isInside(each, root));
  const found = inside.find(isFile);
  if (!found && !isInside(candidates[0]!, root)) throw refusal();
  if (!found) return null;
  const [real, realRoot] = [realpathSync(found), realpathSync(root)];
  if (!isInside(real, realRoot)) throw refusal();
  // .git/config and .env hold a CI job's secrets.
  if (/(^|[\\/])\./.test(relative(realRoot, real))) {
    throw new Error(`${path} is a hidden file, so it is not read`);
  }
  return found;
}

/** The text of a fixture that the spec in `file` loads. */
export function readFixture(file: string, path: string, cwd: string): string {
  const found = resolveReference(file, path, cwd);
  if (found === null) {
    const hint = lacksCommon(file, path, cwd) ? ', which has no ably-common submodule' : '';
    throw new Error(`there is no fixture ${path} in the spec repository${hint}`);
  }
  try {
    return readText(found);
  } catch (error) {
    throw new Error((error as Error).message);
  }
}

/** Whether `path` is in ably-common, and that is not checked out: no fault of the spec's. */
export function lacksCommon(file: string, path: string, cwd: string): boolean {
  const { root } = locate(folderOf(file, cwd), cwd);
  const folders = FIXTURE_FOLDERS.filter((each) => each.endsWith('test-resources'));
  return path.includes('ably-common') && !folders.some((each) => isFolder(join(root, each)));
}

function folderOf(file: string, cwd: string): string {
  const path = resolve(cwd, file);
  return isFolder(path) ? path : dirname(path);
}

/** The repository's root, and the folder in it that holds the specs. */
function locate(folder: string, cwd: string): { root: string; specs: string } {
  const above = ancestors(folder);
  const isProject = (each: string) =>
    ['.git', 'package.json', 'specifications', 'submodules'].some((name) =>
      existsSync(join(each, name)),
    );
  const clone = above.find(isClone);
  if (clone) return { root: clone, specs: join(clone, 'uts') };
  const project = above.find(isProject);
  const uts = above.find((each) => basename(each) === 'uts');
  if (uts && (!project || isInside(uts, project))) return { root: project ?? uts, specs: uts };
  const root = project ?? (isInside(folder, cwd) ? resolve(cwd) : looseRoot(above));
  return { root, specs: join(root, relative(root, folder).split(sep)[0]!) };
}

/** With nothing else to go by: the folder above `AREA/TIER/`, or the one that has `helpers/`. */
function looseRoot(above: string[]): string {
  const tier = above.slice(0, 4).findIndex((each) => /^(unit|integration)$/.test(basename(each)));
  const withHelpers = above.slice(0, 3).find((each) => isFolder(join(each, 'helpers')));
  return (tier < 0 ? withHelpers : above[tier + 2]) ?? above[0]!;
}
