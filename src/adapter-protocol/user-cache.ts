import { homedir } from 'node:os';
import { join, resolve } from 'node:path';

/** The runner's folder in the user's cache, where adapters keep what they install. */
export function userCache(): string {
  const { XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  const usual = join(homedir(), process.platform === 'darwin' ? 'Library/Caches' : '.cache');
  return resolve(XDG_CACHE_HOME || LOCALAPPDATA || usual, 'uts-runner');
}
