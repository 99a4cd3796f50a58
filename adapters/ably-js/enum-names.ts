// How ably-js spells the members of enums: as the IDL's text or in lower case, but for these.
import { EnumValue } from '../../src/values/value.js';
import { enumMember, enumMembers } from '../../src/adapter/enums.js';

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
  return SPELLINGS.get(member.type)?.(member.name) ?? member.alias ?? lower(member.name);
}

/** The enums that the SDK spells itself, as opposed to passing on what it was given. */
const SPELLED_BY_SDK =
  /^((Connection|Channel|ObjectsSync)(State|Event)|(Message|Presence|Annotation|ObjectOperation)Action)$/;

/**
 * The member that the SDK spells so. A spec's enum also equals its wire code, and its name in any
 * letter case, so a wrong spelling becomes a symbol that equals no member.
 */
export function enumFromSdk(type: string, spelled: unknown): EnumValue | undefined {
  const members = enumMembers(type);
  const member = members.find((each) => enumToSdk(each) === spelled);
  if (member || members.length === 0 || !SPELLED_BY_SDK.test(type)) return member;
  return new EnumValue(type, `(${JSON.stringify(spelled)})`);
}
