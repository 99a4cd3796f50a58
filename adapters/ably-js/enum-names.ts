// How ably-js spells the members of enums: as strings, but for log levels.
import type { EnumValue } from '../../src/values/value.js';
import { enumMember, ENUMS } from '../../src/adapter/enums.js';

type Spelling = (name: string) => string | number;

const lower: Spelling = (name) => name.toLowerCase();
const upper: Spelling = (name) => name;
const dotted: Spelling = (name) => name.toLowerCase().replaceAll('_', '.');

// Its levels are none, error, major, minor and micro, in the same order.
const LOG_LEVELS: Record<string, number> = {
  NONE: 0,
  ERROR: 1,
  WARN: 2,
  INFO: 3,
  DEBUG: 4,
  VERBOSE: 4,
};

const SPELLINGS = new Map<string | null, Spelling>([
  ['MessageAction', dotted],
  ['AnnotationAction', dotted],
  ['ObjectOperationAction', dotted],
  ['AuthMethod', upper],
  ['DevicePushState', upper],
  ['ChannelMode', (name) => (name === 'MESSAGE_SUBSCRIBE' ? 'subscribe' : lower(name))],
  ['LogLevel', (name) => LOG_LEVELS[name] ?? name],
]);

/** `expected` is the enum that the receiver takes, which settles what a shared name means. */
export function enumToSdk(value: EnumValue, expected?: string): string | number {
  const member = (expected === undefined ? undefined : enumMember(expected, value.name)) ?? value;
  return (SPELLINGS.get(member.type) ?? lower)(member.name);
}

const bySpelling = new Map(
  [...ENUMS].map(([type, members]) => [
    type,
    // Reversed, so that the first of two members with one spelling wins.
    new Map<unknown, EnumValue>(members.toReversed().map((member) => [enumToSdk(member), member])),
  ]),
);

/** Undefined unless `spelled` is exactly how the SDK should spell a member of `type`. */
export function enumFromSdk(type: string, spelled: unknown): EnumValue | undefined {
  return bySpelling.get(type)?.get(spelled);
}
