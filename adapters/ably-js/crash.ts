// Tells an error that the SDK raises on purpose from one that JavaScript raised in it.
import { isObject } from './native.js';

const CRASH_CLASSES = { TypeError, ReferenceError, RangeError };

/** V8's and Node's wording. It is all that is left of a crash once the SDK has wrapped it. */
const CRASH_WORDING = new RegExp(
  [
    /Cannot (?:read|set) propert(?:y|ies) .*?of (?:undefined|null)/,
    /Cannot (?:destructure|convert .+ to|use 'in' operator|mix BigInt|(?:re)?define property)/,
    /Cannot (?:assign to read only|create|add|delete|set) property/,
    /Cannot access '.+' before initialization|Assignment to constant variable/,
    /\S+ is not (?:a function|a constructor|(?:async )?iterable|defined)\b/,
    /Right-hand side of 'instanceof'|called on (?:null or undefined|incompatible receiver)/,
    /Maximum call stack size exceeded|Converting circular structure to JSON/,
    /Invalid (?:array|string|typed array) length|Invalid (?:time|count) value/,
    /Reduce of empty array|Class constructor \S+ cannot be invoked/,
    /argument must be (?:of type|an instance of) .+ Received/,
  ]
    .map(({ source }) => source)
    .join('|'),
);

const MAX_CAUSES = 10;

const deliberate = new WeakSet<object>();

function marked<T extends Error>(error: T): T {
  deliberate.add(error);
  return error;
}

/** The error classes as the SDK's code sees them. They are the real ones, but note what they make. */
export const NOTING_ERROR_CLASSES = Object.fromEntries(
  Object.entries(CRASH_CLASSES).map(([name, type]) => [
    name,
    new Proxy(type, {
      construct: (target, args, as) => marked(Reflect.construct(target, args, as) as Error),
      apply: (target, self, args) => marked(Reflect.apply(target, self, args) as Error),
    }),
  ]),
);

/** One test's judge of errors. */
export class CrashDetector {
  private readonly heard: (string | Uint8Array)[] = [];

  constructor(private readonly isSdkMessage: (words: string) => boolean) {}

  /** Notes what the test told the SDK, since an error that only repeats it is no crash. */
  hear(input: string | Uint8Array): void {
    this.heard.push(input);
  }

  /** Describes the crash that `error` is or wraps, if any. */
  crashIn(error: unknown): string | undefined {
    for (let depth = 0; isObject(error) && depth < MAX_CAUSES; depth++, error = error.cause) {
      const message = typeof error.message === 'string' ? error.message : '';
      const type = Object.values(CRASH_CLASSES).find((each) => error instanceof each);
      if (type && !deliberate.has(error)) return `${type.name}: ${message}`;
      const [wording] = CRASH_WORDING.exec(message) ?? [];
      if (wording === undefined || this.wasHeard(wording)) continue;
      if (!this.isSdkMessage(wording)) return message;
    }
    return undefined;
  }

  private wasHeard(words: string): boolean {
    return this.heard.some((input) => Buffer.from(input).includes(words));
  }
}
