import type { Platform } from './platform.js';

const TEN_YEARS_MS = 3653 * 86_400_000;

export function isClockSkew(ms: number): boolean {
  return Number.isInteger(ms) && Math.abs(ms) <= TEN_YEARS_MS;
}

/** The same platform, but for a clock that is ahead by `skew()` milliseconds. */
export function withSkew(platform: Platform, skew: () => number): Platform {
  return {
    now: () => platform.now() + skew(),
    after: (ms, action) => platform.after(ms, action),
    randomBytes: (size) => platform.randomBytes(size),
    listen: (...args) => platform.listen(...args),
    connect: (address, done) => platform.connect(address, done),
  };
}
