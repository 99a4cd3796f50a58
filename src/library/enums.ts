import { bareEnum, enumByCode, enumMember, enumMembers } from '../adapter/enums.js';
import type { Api } from '../idl/api.js';
import { currentApi } from '../idl/current.js';
import { TYPE_SYNONYMS } from '../idl/synonyms.js';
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
    return this.withCode(asNumber(value, 'a code'));
  }

  /** `DeviceFormFactor("car")`: the member that is written so on the wire. */
  override *invoke(args: Args): Step {
    const [value = null] = bind(this.typeName, 'value|rawValue', args);
    if (typeof value === 'number') return this.withCode(value);
    return this.get(value instanceof EnumValue ? value.name : asText(value, 'a name'));
  }

  override contents(): Value {
    return [...this.members];
  }

  private withCode(code: number): Value {
    const found = enumByCode(this.typeName, code);
    if (!found) throw new Fault('failed', `${this.typeName} has no member with the code ${code}`);
    return found;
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

// The members of these are common words, which a spec must write with their type.
const NEVER_BARE = new Set([
  ...['StatsIntervalGranularity', 'AuthMethod', 'PluginType'],
  ...['DevicePlatform', 'DeviceFormFactor', 'DevicePushState'],
]);

// A name in lower case could hide a variable that was never set, so `error` is not among them.
const LOWER_CASE = [
  ...['verbose', 'debug', 'info', 'warn', 'none', 'publish', 'subscribe'],
  ...['initialized', 'connecting', 'connected', 'disconnected', 'suspended', 'closing', 'closed'],
  ...['failed', 'attaching', 'attached', 'detaching', 'detached'],
];

const eventTypes = Object.values(EVENT_TYPES);

/** Every name of every enum of the API. */
export function enumTypeNames(api: Api): string[] {
  const names = [...api.model.enums.map(({ name }) => name), ...TYPE_SYNONYMS.keys()];
  return names.filter((name) => api.enum(name));
}

export function enumNames(api: Api): Table {
  const membersOf = (type: string) => api.enum(type)?.members ?? [];
  const bareMembers = api.model.enums.flatMap(({ name, members }) =>
    NEVER_BARE.has(name) ? [] : members,
  );
  return Object.fromEntries([
    ...bareMembers.map(({ name }) => [name, () => bare(name)]),
    ...enumTypeNames(api).map((name) => [
      name,
      () => new EnumType(api.canonical(name), enumMembers(name)),
    ]),
    ...LOWER_CASE.map((name) => [name, () => bareEnum(name) ?? null]),
    ...membersOf('LogLevel').map(({ name }) => [`LOG_${name}`, () => enumMember('LogLevel', name)]),
    ...eventTypes.map((type) => [type.name, () => type]),
    ['MockEventType', () => new EnumType('MockEventType', eventTypes)],
    ...membersOf('ProtocolMessageAction').map(({ name, code }) => [
      `${name}_ACTION_INT`,
      () => code,
    ]),
  ]);
}

export function isEnumOf(value: Value, name: string): boolean {
  if (!(value instanceof EnumValue)) return false;
  const type = currentApi().canonical(name);
  return value.type === null ? enumMember(type, value.name) !== undefined : value.type === type;
}
