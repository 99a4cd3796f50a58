import { bareEnum, ENUM_SYNONYMS, enumByCode, enumMember, ENUMS } from '../adapter/enums.js';
import { Fault } from '../values/errors.js';
import { EnumValue, HostObject, type Args, type Step, type Value } from '../values/value.js';
import { EVENT_TYPES } from './mocks/events.js';
import { asNumber, asText, bind, unknownMember } from './native.js';
import { templateFor } from './protocol-messages.js';
import type { Table } from './state.js';

/** `ConnectionState` in `ConnectionState.connected`. */
class EnumType extends HostObject {
  constructor(
    readonly typeName: string,
    private readonly members: readonly EnumValue[],
  ) {
    super();
  }

  get(member: string): Value {
    if (member === 'values') return [...this.members];
    const found = enumMember(this.typeName, member) ?? this.members.find((m) => m.name === member);
    if (found) return found;
    // Null would let a misspelt state pass every `!=`.
    const names = this.members.map(({ name }) => name);
    throw unknownMember(this.typeName, member.toUpperCase(), names);
  }

  *call(member: string, args: Args): Step {
    const [value = null] = bind(member, 'value', args);
    if (member === 'values') return this.get(member);
    if (member === 'fromString') return this.get(asText(value, 'a name'));
    if (member !== 'fromInt') throw unknownMember(this.typeName, member, ['fromInt', 'fromString']);
    const found = enumByCode(this.typeName, asNumber(value, 'a code'));
    if (!found) throw new Fault('failed', `${this.typeName} has no member with the code ${value}`);
    return found;
  }

  override contents(): Value {
    return [...this.members];
  }
}

/** A protocol action, which also builds its message: `ATTACHED(channel: name)`. */
class Action extends EnumValue {
  override invoke(args: Args): Step {
    return templateFor(this.name).invoke(args);
  }
}

function bare(name: string): Value {
  const symbol = bareEnum(name);
  if (!symbol || !enumMember('ProtocolMessageAction', name)) return symbol ?? null;
  // PRESENCE is also a flag. An action is found by its name, but `|` needs the flag's bit.
  const code = enumMember('ProtocolMessageFlag', name)?.code ?? symbol.code;
  return new Action(symbol.type, name, code);
}

// The members of the other enums are common words, which a spec must write with their type.
const WRITTEN_BARE = [
  ...['ProtocolMessageAction', 'ProtocolMessageFlag', 'PresenceAction', 'MessageAction'],
  ...['AnnotationAction', 'ObjectOperationAction', 'ObjectsMapSemantics', 'ConnectionEvent'],
  ...['ChannelEvent', 'ObjectsSyncState', 'ObjectsOperationSource', 'LogLevel', 'Direction'],
];

// A name in lower case could hide a variable that was never set, so `error` is not among them.
const LOWER_CASE = [
  ...['verbose', 'debug', 'info', 'warn', 'none', 'publish', 'subscribe'],
  ...['initialized', 'connecting', 'connected', 'disconnected', 'suspended', 'closing', 'closed'],
  ...['failed', 'attaching', 'attached', 'detaching', 'detached'],
];

const membersOf = (type: string): readonly EnumValue[] => ENUMS.get(type) ?? [];
const eventTypes = Object.values(EVENT_TYPES);

export const ENUM_TYPES: readonly string[] = [...ENUMS.keys(), ...ENUM_SYNONYMS.keys()];

export const ENUM_NAMES: Table = Object.fromEntries([
  ...ENUM_TYPES.map((name) => {
    const type = ENUM_SYNONYMS.get(name) ?? name;
    return [name, () => new EnumType(type, membersOf(type))];
  }),
  ...WRITTEN_BARE.flatMap(membersOf).map(({ name }) => [name, () => bare(name)]),
  ...LOWER_CASE.map((name) => [name, () => bareEnum(name)]),
  ...membersOf('LogLevel').map((level) => [`LOG_${level.name}`, () => level]),
  ...eventTypes.map((type) => [type.name, () => type]),
  ['MockEventType', () => new EnumType('MockEventType', eventTypes)],
  ...membersOf('ProtocolMessageAction').map(({ name, code }) => [`${name}_ACTION_INT`, () => code]),
]);

export function isEnumOf(value: Value, name: string): boolean {
  if (!(value instanceof EnumValue)) return false;
  const type = ENUM_SYNONYMS.get(name) ?? name;
  return value.type === null ? enumMember(type, value.name) !== undefined : value.type === type;
}
