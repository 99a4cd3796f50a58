import type { AdapterHost, LogLevel } from '../../src/adapter/adapter.js';
import { instantiate, isObject } from './native.js';
import type { SdkPackage } from './package/load.js';

type Method = (this: unknown, ...args: unknown[]) => unknown;

/** By the SDK's number for each. */
const LEVELS: LogLevel[] = ['error', 'error', 'info', 'debug', 'verbose'];

/**
 * Copies the SDK's log to a host. It listens ahead of the logger's own filter, so no client's
 * options, level or handler change.
 */
export class LogTap {
  host: AdapterHost | null = null;

  constructor(sdk: SdkPackage) {
    const logger = loggerPrototype(sdk);
    const tap = (name: string, read: (args: unknown[]) => [level: unknown, ...unknown[]]): void => {
      const original = logger?.[name];
      if (!logger || typeof original !== 'function') return;
      const copy = (args: unknown[]): void => {
        const [level, ...parts] = read(args);
        const text = parts.filter((part) => typeof part === 'string').join(': ');
        this.host?.log?.(LEVELS[Number(level)] ?? 'verbose', text);
      };
      logger[name] = function (this: unknown, ...args: unknown[]) {
        copy(args);
        return (original as Method).apply(this, args);
      };
    };
    tap('logAction', ([level, action, message]) => [level, action, message]);
    tap('deprecationWarning', ([message]) => [1, 'Deprecation warning', message]);
  }
}

/** The package does not export its logger, so a client that is never used has to show it. */
function loggerPrototype(sdk: SdkPackage): Record<string, unknown> | null {
  try {
    const { logger } = instantiate(sdk.exports, 'Rest', [{ key: 'app.key:secret' }]);
    return isObject(logger) ? Object.getPrototypeOf(logger) : null;
  } catch {
    return null;
  }
}
