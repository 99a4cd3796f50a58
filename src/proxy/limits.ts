const MIB = 1024 * 1024;

/** docs/proxy.md states these. */
export const LIMITS = {
  sessions: 500,
  rules: 1000,
  /** WebSockets and unanswered HTTP requests of one session, together. */
  exchanges: 256,
  controlBodyBytes: 4 * MIB,
  requestBodyBytes: 8 * MIB,
  frameBytes: 16 * MIB,
  decodedFrameBytes: 4 * MIB,
  /** What may wait in one direction of a WebSocket before its sender is paused. */
  backlogBytes: MIB,
  logEvents: 50_000,
  logBytes: 16 * MIB,
  durationMs: 24 * 60 * 60 * 1000,
  upstreamConnectMs: 10_000,
} as const;

export function inMib(bytes: number): string {
  return `${bytes / MIB} MiB`;
}
