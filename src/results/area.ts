import type { TestInfo } from '../spec/model.js';

/**
 * The folders that say what a test is about, without those that only name its tier:
 * `['realtime', 'presence']` for `uts/realtime/unit/presence/sync.md`.
 */
export function topicOf({ file }: Pick<TestInfo, 'file'>): [area: string, ...folders: string[]] {
  const folders = file.split('/').slice(0, -1);
  const tierAt = folders.findLastIndex((name) => name === 'unit' || name === 'integration');
  if (tierAt === -1) return [folders.findLast((name) => !/^(\.\.?|proxy)$/.test(name)) ?? 'specs'];
  const area = folders[tierAt - 1];
  const below = folders.slice(tierAt + 1).filter((name) => name !== 'proxy');
  return [area && area !== '..' ? area : 'specs', ...below];
}

/** `rest`, `realtime`, `objects`… from the Test ID, or else from the file's place. */
export function areaOf(test: Pick<TestInfo, 'id' | 'file'>): string {
  return /^([\w-]+)\/(?:unit|integration|proxy)\//.exec(test.id)?.[1] ?? topicOf(test)[0];
}
