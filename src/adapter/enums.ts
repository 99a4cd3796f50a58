import { EnumValue } from '../values/value.js';

type Codes = Record<string, number | null>;

const words = (names: string): string[] => names.trim().split(/\s+/);
const fromZero = (names: string): Codes => Object.fromEntries(words(names).map((n, i) => [n, i]));
const uncoded = (names: string): Codes => Object.fromEntries(words(names).map((n) => [n, null]));

const CONNECTION_STATES =
  'INITIALIZED CONNECTING CONNECTED DISCONNECTED SUSPENDED CLOSING CLOSED FAILED';
const CHANNEL_STATES = 'INITIALIZED ATTACHING ATTACHED DETACHING DETACHED SUSPENDED FAILED';

// The code of a flag or a mode is its bit's value (TR3), so that codes can be or-ed together.
const MODES: Codes = {
  PRESENCE: 1 << 16,
  PUBLISH: 1 << 17,
  SUBSCRIBE: 1 << 18,
  MESSAGE_SUBSCRIBE: 1 << 18,
  PRESENCE_SUBSCRIBE: 1 << 19,
  ANNOTATION_PUBLISH: 1 << 21,
  ANNOTATION_SUBSCRIBE: 1 << 22,
  OBJECT_SUBSCRIBE: 1 << 24,
  OBJECT_PUBLISH: 1 << 25,
};

// Order matters: a bare name that several enums share takes the first code that it has here.
const DEFINITIONS = {
  ProtocolMessageAction: fromZero(`
    HEARTBEAT ACK NACK CONNECT CONNECTED DISCONNECT DISCONNECTED CLOSE CLOSED ERROR ATTACH ATTACHED
    DETACH DETACHED PRESENCE MESSAGE SYNC AUTH ACTIVATE OBJECT OBJECT_SYNC ANNOTATION`),
  ProtocolMessageFlag: {
    HAS_PRESENCE: 1 << 0,
    HAS_BACKLOG: 1 << 1,
    RESUMED: 1 << 2,
    TRANSIENT: 1 << 4,
    ATTACH_RESUME: 1 << 5,
    HAS_OBJECTS: 1 << 7,
    ...MODES,
  },
  ChannelMode: MODES,
  PresenceAction: fromZero('ABSENT PRESENT ENTER LEAVE UPDATE'),
  MessageAction: fromZero(
    'MESSAGE_CREATE MESSAGE_UPDATE MESSAGE_DELETE META MESSAGE_SUMMARY MESSAGE_APPEND',
  ),
  AnnotationAction: fromZero('ANNOTATION_CREATE ANNOTATION_DELETE'),
  ObjectOperationAction: fromZero(
    'MAP_CREATE MAP_SET MAP_REMOVE COUNTER_CREATE COUNTER_INC OBJECT_DELETE MAP_CLEAR',
  ),
  ObjectsMapSemantics: fromZero('LWW'),
  ConnectionState: uncoded(CONNECTION_STATES),
  ConnectionEvent: uncoded(`${CONNECTION_STATES} UPDATE`),
  ChannelState: uncoded(CHANNEL_STATES),
  ChannelEvent: uncoded(`${CHANNEL_STATES} UPDATE`),
  ObjectsSyncState: uncoded('INITIALIZED SYNCING SYNCED'),
  ObjectsEvent: uncoded('SYNCING SYNCED'),
  ObjectsOperationSource: uncoded('LOCAL CHANNEL'),
  LogLevel: uncoded('NONE ERROR WARN INFO DEBUG VERBOSE'),
  Direction: uncoded('BACKWARDS FORWARDS'),
  StatsIntervalGranularity: uncoded('MINUTE HOUR DAY MONTH'),
  AuthMethod: uncoded('GET POST'),
  DevicePlatform: uncoded('ANDROID IOS BROWSER'),
  DeviceFormFactor: uncoded('PHONE TABLET DESKTOP TV WATCH CAR EMBEDDED OTHER'),
  DevicePushState: uncoded('ACTIVE FAILING FAILED'),
  PluginType: uncoded('VCDIFF LIVE_OBJECTS'),
} satisfies Record<string, Codes>;

export type EnumType = keyof typeof DEFINITIONS;

/** Other names that specs give to an enum. */
export const ENUM_SYNONYMS: ReadonlyMap<string, EnumType> = new Map([
  ['ProtocolAction', 'ProtocolMessageAction'],
  ['Action', 'ProtocolMessageAction'],
  ['Flag', 'ProtocolMessageFlag'],
  ['Flags', 'ProtocolMessageFlag'],
  ['ProtocolFlag', 'ProtocolMessageFlag'],
  ['HistoryDirection', 'Direction'],
  ['StatsUnit', 'StatsIntervalGranularity'],
  ['IntervalGranularity', 'StatsIntervalGranularity'],
]);

/** Every enum's members, in order of definition. Each member exists once. */
export const ENUMS: ReadonlyMap<string, readonly EnumValue[]> = new Map(
  Object.entries<Codes>(DEFINITIONS).map(([type, codes]) => [
    type,
    Object.entries(codes).map(([name, code]) => new EnumValue(type, name, code)),
  ]),
);

const fold = (name: string): string => name.replace(/[_.]/g, '').toUpperCase();

const byTypeAndName = new Map<string, EnumValue>();
const byBareName = new Map<string, EnumValue>();
for (const member of [...ENUMS.values()].flat()) {
  const key = fold(member.name);
  const earlier = byBareName.get(key);
  byTypeAndName.set(`${member.type}.${key}`, member);
  byBareName.set(
    key,
    earlier ? new EnumValue(null, member.name, earlier.code ?? member.code) : member,
  );
}

/** A member by name, ignoring letter case, dots and underscores. */
export function enumMember(type: string, name: string): EnumValue | undefined {
  return byTypeAndName.get(`${ENUM_SYNONYMS.get(type) ?? type}.${fold(name)}`);
}

export function enumByCode(type: string, code: number): EnumValue | undefined {
  return ENUMS.get(ENUM_SYNONYMS.get(type) ?? type)?.find((member) => member.code === code);
}

/** A member written without its enum, such as `ATTACHED`. Its type is null if several share it. */
export function bareEnum(name: string): EnumValue | undefined {
  return byBareName.get(fold(name));
}
